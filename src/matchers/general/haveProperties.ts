import { comparePatternMember, likelyIntentOfPattern } from '../../compare/contents/patterns'
import { orLikelyIntent } from '../../compare/likely-intent'
import { PARTIAL, type Place, placeAlong } from '../../compare/place'
import { orSlip, slipOfResponse } from '../../compare/slips'
import { options } from '../../core/arguments'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { only } from '../../core/definitions/engine'
import { anyValue } from '../../core/definitions/entries'
import type { Anything, Expected, IfGeneric, Matcher } from '../../core/matcher-types'
import { comparison, judgeMissing } from '../../core/nesting'
import { optional } from '../../core/protocols/protocol'
import { Matches } from '../../outcome/matches'
import { MISMATCH } from '../../outcome/outcome'
import { isNamed } from '../../outcome/run'
import { andThen, judgeParts, type Work } from '../../outcome/work'
import { print } from '../../print/print'
import { hasIdentity, type Members } from '../../values/guards'
import { keysOf } from '../../values/members'
import { type Lookup, lookUp, lookUpKey, mayBePath } from '../../values/paths/look-up'
import { absent } from './absent'
import {
  ALLOWANCE_READERS,
  type AllowanceOptions,
  describeAllowances,
  plainPartsAllowing,
  prepareAllowances,
  withUnusedPaths,
} from './allowance-options'
import { unlessMeantAsSearch, unlessMeantForEntry, unlessMeantForJson } from './path-slips'
import { someProperties } from './some-properties'

type Paths = { readonly [path: `${string}.${string}` | `${string}[${string}]`]: Anything }

/**
 * The keys that may be asked of an array. They are listed here because a mapped type over an array gives an array type
 * again, and an object such as `{ '[0].id': 7 }` would not fit that.
 */
type ListFields<Subject> = Subject extends readonly unknown[]
  ? { readonly length?: Expected<number>; readonly [index: number]: Expected<Subject[number]> }
  : never

/**
 * Some of a subject's properties, and any dotted paths. A type that names no key, such as `object`, accepts any key.
 */
export type Properties<Subject> =
  | (unknown extends Subject
      ? object
      : [Extract<Subject, object>] extends [never]
        ? object
        : Subject extends PromiseLike<unknown> | CallableFunction | NewableFunction | Error
          ? object
          : Subject extends object
            ? [keyof Subject] extends [never]
              ? object
              : ({ readonly [Key in keyof Subject]?: Expected<Subject[Key]> } | ListFields<Subject>) & Paths
            : never)
  | IfGeneric<Subject, object>

export type PatternAllowances = Omit<AllowanceOptions, 'ignorePaths'>

const { ignoreOrder, tolerance, datesWithin } = ALLOWANCE_READERS
const readAllowances = options({ ignoreOrder, tolerance, datesWithin })

/** A single key reads only a property. A path with a dot or a bracket may also go through the entries of a Map. */
const memberAt = (owner: unknown, key: PropertyKey): Lookup =>
  mayBePath(key) ? lookUp(owner, key) : lookUpKey(owner, key, false)

/** `matches` gathers the members that matched, for a failure under `.not`. */
function compareProperties(actual: unknown, pattern: Members, root: Place, matches?: Matches): Work {
  const walk = comparison()
  const keys = keysOf(pattern)
  let member: Lookup
  return judgeParts({
    count: keys.length,
    isThorough: true,
    judgeAt(index) {
      const key = keys[index] as PropertyKey
      member = memberAt(actual, key)
      const found = member
      const { status, value, path } = found
      const test = (candidate: unknown): Work => walk.attempt(candidate, pattern[key], placeAlong(root, path))
      if (status === 'found') {
        const compared = comparePatternMember(walk, value, pattern[key], key, placeAlong(root, path))
        const work = unlessMeantForEntry(compared, found, test)
        return matches ? andThen(work, (outcome) => matches.addAt(outcome, path, value)) : work
      }
      const outcome = absent(found, (where) => judgeMissing(pattern[key], value, path.at(-1) as PropertyKey, where))
      return unlessMeantAsSearch(
        orSlip(outcome, () => slipOfResponse(value)),
        actual,
        key,
        test,
      )
    },
    pathTo: () => member.path,
  })
}

function judgeProperties(actual: Members, pattern: Members, root: Place): Work {
  if (!isNamed(actual)) return compareProperties(actual, pattern, root)
  const matches = new Matches()
  const work = andThen(compareProperties(actual, pattern, root, matches), (outcome) => matches.explain(outcome))
  if (work.status === 'match') return work
  const hasFirstStep = (key: PropertyKey): boolean => {
    const { status, path } = memberAt(actual, key)
    return status !== 'missing' || path.length > 1
  }
  const matchesPattern = (other: unknown): Work =>
    hasIdentity(other) ? compareProperties(other, pattern, root) : MISMATCH
  const reread = orLikelyIntent(work, () =>
    likelyIntentOfPattern(actual, keysOf(pattern), hasFirstStep, matchesPattern),
  )
  return unlessMeantForJson(reread, actual, matchesPattern)
}

/**
 * Matches an object that has these properties with these values. The object may have other properties too. Inherited
 * properties and getters count.
 *
 * A plain object nested in the expected properties is matched in the same way, so it too may list only some properties.
 * That holds even inside an array. An expected array has to list every item. A key may be a path, such as `'owner.id'`
 * or `'lines[0].sku'`.
 *
 * A missing property does not match, even if you expect `undefined` or `beNil()`. Write `optional(…)` for a property
 * that may be missing.
 *
 * With `.not`, one property that differs is enough to pass. So negate one property at a time.
 *
 * @subject An object or a function.
 * @judges an object
 * @param properties The expected properties. Each is a value or a matcher. To test a property with a RegExp, a function
 * or a class, wrap that in `matchPattern`, `satisfy` or `beKindOf`.
 * @example
 * const rex = { name: 'Rex', owner: { id: 7, city: 'Oslo' } }
 * expect(rex).toHaveProperties({ name: 'Rex', owner: { id: beGreaterThan(0) } })
 * expect(rex).toHaveProperties({ 'owner.city': 'Oslo' })
 * @failing
 * expect({ name: 'Rex', owner: { id: 7 } }).toHaveProperties({ owner: { id: 8 } })
 * // Expected: to have the given properties
 * // But:      .owner.id: expected 8, got 7
 */
export const haveProperties: <Subject = unknown>(
  properties: Properties<Subject>,
  allowances?: PatternAllowances,
) => Matcher<Subject> = defineBuiltIn({
  name: 'haveProperties',
  args: [anyValue, optional(anyValue)],
  prepare(properties: unknown, given?: unknown) {
    const allowances = readAllowances(given)
    return [someProperties(properties), allowances && prepareAllowances(allowances, true)]
  },
  prerequisite: only(hasIdentity, 'only an object has properties'),
  judge(actual, pattern, allowances) {
    if (!allowances) return judgeProperties(actual, pattern, PARTIAL)
    const places = allowances.places()
    return withUnusedPaths(judgeProperties(actual, pattern, places.root), places, [actual, pattern])
  },
  plainParts(pattern, allowances) {
    const patternKeys = keysOf(pattern)
    if (!allowances) return { value: pattern, isPartial: true, patternKeys }
    // Leave out the keys that are paths. Which options apply at the end of a path depends on the subject.
    const withoutPaths = Object.fromEntries(Object.entries(pattern).filter(([key]) => !mayBePath(key)))
    return { ...plainPartsAllowing(withoutPaths, allowances), patternKeys }
  },
  message: (pattern, allowances) => `have the properties ${print(pattern)}${describeAllowances(allowances?.options)}`,
  headline: (_pattern, allowances) => `have the given properties${describeAllowances(allowances?.options)}`,
})
