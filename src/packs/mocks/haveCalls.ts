import { defineBuiltIn } from '../../core/definitions/built-in'
import { withFacts } from '../../core/definitions/facts'
import { part } from '../../core/definitions/parts'
import { valueThat } from '../../core/definitions/phrase'
import type { Matcher } from '../../core/matcher-types'
import { anything } from '../../matchers/logic/anything'
import { print } from '../../print/print'
import { type AsymmetricMatcher, isAsymmetric } from '../../values/guards'
import { checkList } from '../arguments'
import { aMock, type CallOf, callLogOf, type ExpectedCall } from './call-log'
import { unlessMeantAsPattern, withPatterns } from './pattern-arguments'
import { listCalls } from './wording'

/**
 * Matches a mock function by the list of all its calls, in order.
 *
 * @subject A mock function of Jest, Vitest, Bun, `node:test` or Sinon.
 * @param calls An array with one array of arguments for each call. A matcher may stand for an argument, for a call, or
 * for the whole list.
 * @example
 * const log = vi.fn()
 * log('a')
 * log('b', 2)
 * expect(log).toHaveCalls([['a'], ['b', 2]])
 * expect(log).toHaveCalls(containExactlyInAnyOrder([['b', 2], ['a']]))
 * @failing
 * const log = vi.fn()
 * log('a')
 * expect(log).toHaveCalls([['b']])
 * // Expected: to have the calls [['b']]
 * // But:      [0][0]: expected 'b', got 'a'
 */
export const haveCalls: <Subject = unknown>(
  calls: readonly ExpectedCall<Subject>[] | Matcher<CallOf<Subject>[]> | AsymmetricMatcher,
) => Matcher<Subject> = defineBuiltIn({
  name: 'haveCalls',
  args: [anything()],
  prepare(calls: unknown) {
    checkList(calls, 'calls')
    if (isAsymmetric(calls) || calls.every((call) => Array.isArray(call) || isAsymmetric(call))) return [calls]
    throw new TypeError(`got ${print(calls)}; each call is an array of its arguments, as in [['a'], ['b', 2]]`)
  },
  prerequisite: aMock,
  match(mock: object, expected) {
    const { calls } = callLogOf(mock)
    const answer = unlessMeantAsPattern(part<unknown>([], calls, expected), mock, (status) =>
      status === 'mismatch' && Array.isArray(expected) && expected.some(withPatterns)
        ? { candidates: [calls], condition: expected.map((call) => withPatterns(call) ?? call) }
        : undefined,
    )
    return withFacts(answer, {
      Calls: () => (calls.length > 0 ? listCalls(calls) : 'it was never called'),
    })
  },
  message: (expected) => `have ${valueThat(expected, 'a list of calls', 'the calls ')}`,
})
