import { orSlip, slipOfResponse } from '../../compare/slips'
import { OPTIONAL_AS_VALUE } from '../../compare/unequal'
import { aCondition, aKey, anExpected } from '../../core/arguments'
import { type Check, judge, labelOf } from '../../core/check'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anyValue } from '../../core/definitions/entries'
import type { Matcher } from '../../core/matcher-types'
import { judgeMember } from '../../core/nesting'
import { optional } from '../../core/protocols/protocol'
import { MATCH } from '../../outcome/outcome'
import { isNamed } from '../../outcome/run'
import { atPart, inside, type Work } from '../../outcome/work'
import { print } from '../../print/print'
import { isClass } from '../../values/classes'
import { hasIdentity, isFunction, isOptional, isRegExp } from '../../values/guards'
import { isMock } from '../../values/mocks'
import type { Lookup } from '../../values/paths/look-up'
import { lookUp } from '../../values/paths/look-up'
import { listForItem } from '../common-slips'
import { absent, required } from './absent'
import { unlessMeantForEntry, unlessMeantForJson } from './path-slips'
import { endsInAnyDepth, searchAlong, wildcardPathOf } from './wildcard-search'

function judgeFound(actual: unknown, member: Lookup, name: PropertyKey, expected: Check | undefined): Work {
  if (!expected) return atPart(MATCH, member.path, member.value)
  const work = judgeMember(expected, member.value, name, { isNamedMember: isNamed(actual) })
  return atPart(
    unlessMeantForEntry(work, member, (entry) => judge(expected, entry)),
    member.path,
    member.value,
  )
}

function judgeAbsent(member: Lookup, expected: Check | undefined): Work {
  const outcome = absent(member, required(expected && (() => labelOf(expected))))
  return inside(
    orSlip(outcome, () => slipOfResponse(member.value)),
    member.path,
  )
}

/**
 * The condition for a path that ends in `**`. Such a path reaches every value, so a RegExp tests the strings, and a
 * function is a predicate.
 */
function conditionAtAnyDepth(expected: Check): Check {
  const value = expected.literal?.value
  return isRegExp(value) || (isFunction(value) && !isClass(value) && !isMock(value)) ? aCondition(value) : expected
}

function judgeProperty(actual: unknown, name: PropertyKey, expected: Check | undefined): Work {
  const member = lookUp(actual, name)
  const path = member.status === 'missing' ? wildcardPathOf(name) : undefined
  // Without an expected value, a path that ends in `**` would match nearly anything. So `**` is then read as a plain
  // key.
  if (!path || (endsInAnyDepth(path) && !expected))
    return member.status === 'found' ? judgeFound(actual, member, name, expected) : judgeAbsent(member, expected)
  const check = expected && endsInAnyDepth(path) ? conditionAtAnyDepth(expected) : expected
  return searchAlong(actual, path, ({ value, key }) => (check ? judgeMember(check, value, key) : MATCH))
}

/**
 * Matches a value that has this property. Inherited properties count, and so do the entries of a Map, of Headers and of
 * URLSearchParams.
 *
 * The name may be a path, such as `'owners[0].id'`. If the subject has a key that is spelt exactly like the path, that
 * key is used. A path may have wildcards:
 *
 * - `*` or `[*]` stands for any item of an array or a Set. It does not range over the keys of an object. There, `*` is
 *   an ordinary key.
 * - `**` stands for any number of steps, so `'**.password'` finds a password at any depth. It also searches what an
 *   instance's `toJSON` returns.
 * - `'**'` on its own, with an expected value, looks for that value at any depth.
 *
 * With a wildcard, one place that matches is enough. To search JSON text, write `matchJson(haveProperty(…))`.
 *
 * @subject Any value but `null` or `undefined`.
 * @param name A key or a path.
 * @param expected The value that the property has to have, or a matcher for it. Leave it out to accept any value.
 * @valueOnly This matcher has no method on `expect(…)`. Import it, and nest it or apply it with `toMeet`.
 * @example
 * const team = { users: [{ id: 7 }, { id: 8, login: { token: 't' } }] }
 * expect(team).toMeet(haveProperty('users[0].id', 7))
 * expect(team).toMeet(haveProperty('**.token'))
 * expect(team).not.toMeet(haveProperty('**.password'))
 * @failing
 * expect({ users: [{ id: 7 }] }).toMeet(haveProperty('users[0].name'))
 * // Expected: to have the property 'users[0].name'
 * // But:      .users[0].name: missing
 */
export const haveProperty: (name: PropertyKey, expected?: unknown) => Matcher = defineBuiltIn({
  name: 'haveProperty',
  args: [aKey, optional(anyValue)],
  prepare: (name: PropertyKey, ...rest: unknown[]) => [name, rest.map(anExpected)[0]],
  judge(actual, name, expected) {
    if (isOptional(expected?.literal?.value)) return OPTIONAL_AS_VALUE
    const test = (subject: unknown): Work => judgeProperty(subject, name, expected)
    return unlessMeantForJson(test(actual), actual, test)
  },
  plainParts: (name, expected) =>
    expected?.literal && !hasIdentity(expected.literal.value) && !wildcardPathOf(name)
      ? { value: { [name]: expected.literal.value }, isPartial: true }
      : undefined,
  slips: [listForItem(([name]) => [name])],
  message: (name, expected) => `have the property ${print(name)}${expected ? `: ${labelOf(expected)}` : ''}`,
})
