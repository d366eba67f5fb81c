import { comparePatternMember } from '../../compare/contents/records'
import { aKey, anExpected } from '../../core/arguments'
import { labelOf } from '../../core/check'
import { defineMatcher } from '../../core/definitions/define'
import { only } from '../../core/definitions/engine'
import { anyValue } from '../../core/definitions/entries'
import type { Anything, Expected, IfGeneric, Matcher } from '../../core/matcher-types'
import { comparison, judgeMember, judgeMissing } from '../../core/nesting'
import { optional } from '../../core/protocols/protocol'
import { MATCH, within } from '../../outcome/outcome'
import { inside, judgeParts } from '../../outcome/work'
import { print } from '../../print/print'
import { hasIdentity } from '../../values/guards'
import { keysOf } from '../../values/members'
import { type Lookup, lookUp } from '../../values/paths/look-up'
import { absent, required } from './absent'
import { someProperties } from './some-properties'

/** Some of a subject's members, and any dotted paths. */
export type Properties<Subject> =
  | (unknown extends Subject
      ? object
      : [Extract<Subject, object>] extends [never]
        ? object
        : Subject extends PromiseLike<unknown> | CallableFunction | NewableFunction | Error
          ? object
          : Subject extends object
            ? { readonly [Key in keyof Subject]?: Expected<Subject[Key]> } & {
                readonly [path: `${string}.${string}` | `${string}[${string}]`]: Anything
              }
            : never)
  | IfGeneric<Subject, object>

/**
 * Matches a value with that member, its own or inherited. A dotted name that is no key is a path.
 *
 * @valueOnly
 * @example
 * expect({ owner: { id: 7 } }).toMeet(haveProperty('owner.id', beGreaterThan(0)))
 */
export const haveProperty: (name: PropertyKey, expected?: unknown) => Matcher = defineMatcher({
  name: 'haveProperty',
  args: [aKey, optional(anyValue)],
  prepare: (name: PropertyKey, ...rest: unknown[]) => [name, rest.map(anExpected)[0]],
  judge(actual, name, expected) {
    const member = lookUp(actual, name)
    if (member.status !== 'found')
      return within(absent(member, required(expected && (() => labelOf(expected)))), member.path)
    return !expected ? MATCH : inside(judgeMember(expected, member.value, name), member.path)
  },
  plainParts: (name, expected) =>
    expected?.literal && !hasIdentity(expected.literal.value)
      ? { value: { [name]: expected.literal.value }, isPartial: true }
      : undefined,
  message: (name, expected) => `have the property ${print(name)}${expected ? `: ${labelOf(expected)}` : ''}`,
})

/**
 * Matches an object with each of these members. Nested plain objects, in arrays too, are partial and match only
 * objects. Names every path that differs.
 *
 * @example
 * expect({ name: 'Rex', owner: { id: 7, city: 'Oslo' } }).toHaveProperties({ owner: { id: beGreaterThan(0) } })
 */
export const haveProperties: <Subject = unknown>(properties: Properties<Subject>) => Matcher<Subject> = defineMatcher({
  name: 'haveProperties',
  args: [anyValue],
  prepare: (properties: unknown) => [someProperties(properties)],
  prerequisite: only(hasIdentity, 'only an object has properties'),
  judge(actual, properties) {
    const walk = comparison()
    const keys = keysOf(properties)
    let member: Lookup
    return judgeParts({
      count: keys.length,
      isThorough: true,
      judgeAt(index) {
        const key = keys[index] as PropertyKey
        member = lookUp(actual, key)
        if (member.status === 'found') return comparePatternMember(walk, member.value, properties[key], key)
        return absent(member, (where) => judgeMissing(properties[key], member.value, where))
      },
      pathTo: () => member.path,
    })
  },
  plainParts: (value) => ({ value, isPartial: true }),
  message: (properties) => `have the properties ${print(properties)}`,
  headline: () => 'have the given properties',
})
