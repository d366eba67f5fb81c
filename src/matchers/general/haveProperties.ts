import { aKey, anExpected, aValue, maybe, type Reader, reject } from '../../core/arguments'
import { defineBuiltIn, only } from '../../core/built-in'
import { judge, labelOf } from '../../core/check'
import type { Anything, Expected, Matcher } from '../../core/matcher-types'
import { comparison } from '../../core/nesting'
import { Faults, within } from '../../outcome/outcome'
import { print } from '../../print/print'
import { hasIdentity, isAsymmetric, isObject, isPlainObject, type Members, shapeOf } from '../../values/guards'
import { keysOf, lookUp } from '../../values/members'
import { absent } from './absent'

/** Some of a subject's members, and any dotted paths. */
export type Properties<Subject> = unknown extends Subject
  ? object
  : [Extract<Subject, object>] extends [never]
    ? object
    : Subject extends PromiseLike<unknown> | CallableFunction | NewableFunction | Error
      ? object
      : Subject extends object
        ? { readonly [Key in keyof Subject]?: Expected<Subject[Key]> } & {
            readonly [path: `${string}.${string}`]: Anything
          }
        : never

const someProperties: Reader<Members> = (value) =>
  isObject(value) &&
  !isAsymmetric(value) &&
  shapeOf(value) === 'record' &&
  (isPlainObject(value) || keysOf(value).length > 0)
    ? { ...(aValue(value) as Members) }
    : reject('an object of the expected members', value)

/**
 * Matches a value with that member, its own or inherited. A dotted name that is no key is a path.
 *
 * @example
 * expect({ owner: { id: 7 } }).toMeet(haveProperty('owner.id', beGreaterThan(0)))
 */
export const haveProperty: (name: PropertyKey, expected?: unknown) => Matcher = defineBuiltIn({
  name: 'haveProperty',
  valueOnly: true,
  args: [aKey, maybe(anExpected)],
  match(actual, name, expected) {
    const member = lookUp(actual, name)
    if (member.status !== 'found') return within(absent(member, expected && (() => labelOf(expected))), member.path)
    return !expected || within(judge(expected, member.value), member.path)
  },
  message: (name, expected) => `have the property ${print(name)}${expected ? `: ${labelOf(expected)}` : ''}`,
})

/**
 * Matches an object with each of these members. Nested plain objects, in arrays too, are partial and match only
 * objects. Names every path that differs.
 *
 * @example
 * expect({ name: 'Rex', owner: { id: 7, city: 'Oslo' } }).toHaveProperties({ owner: { id: beGreaterThan(0) } })
 */
export const haveProperties: <Subject = unknown>(properties: Properties<Subject>) => Matcher<Subject> = defineBuiltIn({
  name: 'haveProperties',
  args: [someProperties],
  prerequisite: only(hasIdentity, 'only an object has properties'),
  match(actual, properties) {
    const faults = new Faults()
    const walk = comparison()
    for (const key of keysOf(properties)) {
      const member = lookUp(actual, key)
      const expected = properties[key]
      const outcome =
        member.status === 'found' ? walk.compare(member.value, expected, true) : absent(member, () => print(expected))
      faults.add(outcome, member.path)
    }
    return faults.all()
  },
  message: (properties) => `have the properties ${print(properties)}`,
  headline: () => 'have the given properties',
})
