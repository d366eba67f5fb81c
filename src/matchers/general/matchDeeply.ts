import type { Places } from '../../compare/allowances/paths'
import type { Comparer } from '../../compare/comparer'
import { type Place, placeAlong } from '../../compare/place'
import { orForgottenAwait } from '../../compare/slips'
import { aBoolean, aValue, options, type Reader, reject } from '../../core/arguments'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anySubject } from '../../core/definitions/engine'
import { anyValue } from '../../core/definitions/entries'
import type { Expected, Matcher } from '../../core/matcher-types'
import { strictComparison } from '../../core/nesting'
import { optional } from '../../core/protocols/protocol'
import { Faults } from '../../outcome/outcome'
import type { Steps, Work } from '../../outcome/work'
import { print } from '../../print/print'
import { isArray } from '../../runtime/intrinsics'
import { isFunction, isObject } from '../../values/guards'
import { isHeaders } from '../../values/kinds'
import type { Lookup } from '../../values/paths/look-up'
import { entryBehindSize, entryKeyIn, lookUp } from '../../values/paths/look-up'
import { absent, required } from './absent'
import {
  ALLOWANCE_READERS,
  type AllowanceOptions,
  describeAllowances,
  type PathList,
  plainPartsAllowing,
  prepareAllowances,
  withUnusedPaths,
} from './allowance-options'

export interface MatchDeeplyOptions extends AllowanceOptions {
  /**
   * Compares only the properties with these names or paths.
   *
   * @default every property
   */
  readonly keyPaths?: PathList | undefined
  /**
   * Uses the equality testers from `expect.addEqualityTesters`.
   *
   * @default false
   */
  readonly useTesters?: boolean | undefined
}

const keyPaths: Reader<string[]> = (value) =>
  isArray(value) && value.length > 0 && value.every((path) => typeof path === 'string')
    ? [...value]
    : reject('a list of one or more names or dotted paths', value)

const readOptions = options({ keyPaths, useTesters: aBoolean, ...ALLOWANCE_READERS })

/** The values that a path found. In URLSearchParams or FormData a name may repeat, and then it gives all of them. */
function allValuesAt({ owner, path, value }: Lookup): unknown[] {
  const name = path.at(-1)
  const isEntry =
    isObject(owner) && isFunction(owner.getAll) && !isHeaders(owner) && entryKeyIn(owner, name ?? '') !== undefined
  return isEntry && !entryBehindSize(owner, name)
    ? Array.from((owner as unknown as URLSearchParams).getAll(String(name)))
    : [value]
}

function compareFound(comparer: Comparer, actual: Lookup, expected: Lookup, place: Place): Work {
  const [got, wanted] = [allValuesAt(actual), allValuesAt(expected)]
  return got.length + wanted.length > 2
    ? comparer.compare(got, wanted, place)
    : comparer.compare(got[0], wanted[0], place)
}

function* compareAt(
  actual: unknown,
  expected: unknown,
  { keyPaths: paths = [], useTesters }: MatchDeeplyOptions,
  root: Place,
): Steps {
  const faults = new Faults()
  for (const path of paths) {
    const wanted = lookUp(expected, path)
    const place = placeAlong(root, wanted.path)
    if (place.isIgnored) continue
    const member = lookUp(actual, path)
    const isFound = member.status === 'found'
    faults.add(
      isFound
        ? yield compareFound(strictComparison(useTesters), member, wanted, place)
        : absent(
            member,
            required(() => print(wanted.value)),
          ),
      member.path,
    )
  }
  return faults.all()
}

function compareAllowing(actual: unknown, expected: unknown, options: MatchDeeplyOptions, places: Places): Work {
  const work = options.keyPaths
    ? compareAt(actual, expected, options, places.root)
    : strictComparison(options.useTesters).compare(actual, expected, places.root)
  return withUnusedPaths(work, places, [actual, expected])
}

/**
 * Matches a value that is strictly and deeply equal to the expected one. The failure lists the paths that differ.
 *
 * As in `toStrictEqual`, the classes of two objects have to agree, and a property that is `undefined` is not the same
 * as a missing one. Instances with private fields are compared by their public getters.
 *
 * The options let you ignore ids, the order of arrays, or small differences between numbers and between dates. A path
 * in an option is written as `'lines[0].sku'` or `'lines.0.sku'`.
 *
 * @subject Any value.
 * @param expected The expected value. It may hold matchers at any depth. A RegExp, a class or a function in it is
 * compared as a value, and is not applied.
 * @example
 * expect({ name: 'Rex', born: new Date(0) }).toMatchDeeply({ name: 'Rex', born: new Date(0) })
 * const saved = { id: 9, tags: ['b', 'a'], total: 0.1 + 0.2 }
 * expect(saved).toMatchDeeply(
 *   { tags: ['a', 'b'], total: 0.3 },
 *   { ignorePaths: ['id'], ignoreOrder: ['tags'], tolerance: { within: 1e-9 } },
 * )
 * @failing
 * expect({ name: 'Rex', owner: { id: 7 } }).toMatchDeeply({ name: 'Rex', owner: { id: 8 } })
 * // Expected: to deeply match the expected value
 * // But:      .owner.id: expected 8, got 7
 */
export const matchDeeply: <Subject = unknown>(
  expected: Expected<Subject>,
  options?: MatchDeeplyOptions,
) => Matcher<Subject> = defineBuiltIn({
  name: 'matchDeeply',
  args: [aValue, optional(anyValue)],
  prepare(expected: unknown, given?: unknown) {
    const options = readOptions(given)
    const absent = options?.keyPaths?.find((path) => lookUp(expected, path).status !== 'found')
    if (absent !== undefined) throw new TypeError(`the expected value has nothing at the key path ${print(absent)}`)
    return [expected, options, prepareAllowances(options ?? {}, false)]
  },
  prerequisite: anySubject,
  judge: (actual, expected, options, { places }) =>
    orForgottenAwait(
      options ? compareAllowing(actual, expected, options, places()) : strictComparison().compare(actual, expected),
      actual,
      [expected],
    ),
  message: (expected, options, _allowances) =>
    `deeply match ${print(expected)}${options?.keyPaths ? ` at ${print(options.keyPaths)}` : ''}${describeAllowances(options)}`,
  plainParts(value, options, allowances) {
    if (!options) return { value, isStrict: true }
    return options.keyPaths || options.useTesters
      ? undefined
      : { ...plainPartsAllowing(value, allowances), isStrict: true }
  },
  headline: (_expected, options, _allowances) => `deeply match the expected value${describeAllowances(options)}`,
})
