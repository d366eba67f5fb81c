import { defineMatcher } from '../../core/definitions/define'
import { anyPart, part } from '../../core/definitions/parts'
import type { Matcher } from '../../core/matcher-types'
import { mismatch } from '../../outcome/verdict'
import { print } from '../../print/print'
import { type AsymmetricMatcher, isAsymmetric } from '../../values/guards'
import { anArrayOf } from '../arguments'
import { aMock, type CallOf, callLogOf, type ExpectedCall } from './call-log'
import { listCalls } from './wording'

const someCalls = anArrayOf('calls').and(
  (calls: unknown) =>
    isAsymmetric(calls) ||
    (calls as unknown[]).every((call) => Array.isArray(call) || isAsymmetric(call)) ||
    mismatch("each call is an array of its arguments, as in [['a'], ['b', 2]]"),
)

/**
 * Matches a mock whose list of all calls matches: an array of arrays of arguments, or a matcher for one.
 *
 * @example
 * const log = vi.fn()
 * log('a')
 * log('b', 2)
 * expect(log).toHaveCalls([['a'], ['b', 2]])
 * expect(log).toHaveCalls(containExactlyInAnyOrder([['b', 2], ['a']]))
 */
export const haveCalls: <Subject = unknown>(
  calls: readonly ExpectedCall<Subject>[] | Matcher<CallOf<Subject>[]> | AsymmetricMatcher,
) => Matcher<Subject> = defineMatcher({
  name: 'haveCalls',
  args: [someCalls],
  prerequisite: aMock,
  match(mock: object, expected: readonly unknown[] | AsymmetricMatcher) {
    const { calls } = callLogOf(mock)
    return anyPart([
      part<unknown>([], calls, expected),
      mismatch(() => (calls.length > 0 ? listCalls(calls) : 'it was never called')),
    ])
  },
  message: (expected) => `have the calls ${print(expected)}`,
  negatedFailureMessage: (mock, expected) =>
    [
      `Expected ${print(mock)} not to have the calls ${print(expected)}, but it does`,
      ...listCalls(callLogOf(mock).calls),
    ].join('\n'),
})
