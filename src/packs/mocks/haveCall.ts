import { defineMatcher } from '../../core/definitions/define'
import { arg } from '../../core/definitions/entries'
import { part } from '../../core/definitions/parts'
import { phrase } from '../../core/definitions/phrase'
import type { Matcher } from '../../core/matcher-types'
import { optional } from '../../core/protocols/protocol'
import { haveOccurrencesOf } from '../../matchers/arrangement/haveOccurrencesOf'
import { containInOrder } from '../../matchers/collections/containInOrder'
import { equal } from '../../matchers/general/equal'
import { anything } from '../../matchers/logic/anything'
import { satisfy } from '../../matchers/logic/satisfy'
import { print } from '../../print/print'
import { type AsymmetricMatcher, isAsymmetric, isCount } from '../../values/guards'
import { anArrayOf, refusingNil } from '../arguments'
import { type Arguments, aMock, callLogOf, type ExpectedCall } from './call-log'
import { closestCall, countCalls, judgeCalls, listCalls, listFaults, printArguments } from './wording'

export interface CallOptions {
  /** How many such calls there are. Left out, it is one or more. */
  readonly times?: number | Matcher<number> | AsymmetricMatcher | undefined
}

type Sought = Arguments | AsymmetricMatcher

const aCount = satisfy(
  (times: unknown) => isCount(times) || isAsymmetric(times),
  'be a whole number that is not negative, or a matcher',
)

function asking(args: Sought | undefined, options: CallOptions | undefined): string {
  const times = options?.times
  const calls = times === undefined ? 'a call' : typeof times === 'number' ? countCalls(times) : `${print(times)} calls`
  if (args === undefined) return `have ${calls}`
  return `have ${calls} ${isAsymmetric(args) ? `whose arguments ${phrase(args)}` : `with ${printArguments(args)}`}`
}

function describeClosest(calls: readonly Arguments[], args: Sought): string[] {
  const closest = closestCall(calls, args)
  if (!closest?.differences.length) return listCalls(calls, closest?.index)
  const opening = `the closest is [${closest.index}] ${printArguments(calls[closest.index] as Arguments)}`
  return [opening, ...listFaults(closest), ...(calls.length > 1 ? listCalls(calls, closest.index) : [])]
}

/**
 * Matches a mock with a call whose arguments match: an array, or a matcher for one. Left out, any call counts. `times` is
 * the number of such calls, or a matcher for it. The failure shows the closest call, and where it differs.
 *
 * @example
 * const request = vi.fn()
 * request('GET', { id: 7 })
 * expect(request).toHaveCall(['GET', haveProperties({ id: 7 })])
 * expect(request).toHaveCall(startWith('POST'), { times: 0 })
 */
export const haveCall: <Subject = unknown>(args?: ExpectedCall<Subject>, options?: CallOptions) => Matcher<Subject> =
  refusingNil(
    defineMatcher({
      name: 'haveCall',
      args: [optional(anArrayOf('arguments')), arg.options({ times: aCount })],
      prerequisite: aMock,
      match(mock: object, args?: Sought, options?: CallOptions) {
        const { calls } = callLogOf(mock)
        const sought = args ?? anything()
        const times = options?.times
        let count = 0
        const counting = satisfy((matching: number) => {
          count = matching
          return part([], matching, times ?? 0)
        })
        const summary = (): string => {
          if (calls.length === 0) return 'it was never called'
          return `of its ${countCalls(calls.length)}, ${count === 0 ? 'none matches' : `${count} match${count === 1 ? 'es' : ''}`}`
        }
        const matcher = times === undefined ? containInOrder([sought]) : haveOccurrencesOf(equal(sought), counting)
        return judgeCalls(calls, matcher, summary, () => describeClosest(calls, sought))
      },
      message: (args, options) => asking(args, options),
      negatedFailureMessage(mock, args, options) {
        const { calls } = callLogOf(mock)
        const first = closestCall(calls, args ?? anything())
        const which = first?.differences.length === 0 ? `, but call [${first.index}] matches` : ', but it does'
        return [
          `Expected ${print(mock)} not to ${asking(args, options)}${which}`,
          ...listCalls(calls, first?.index),
        ].join('\n')
      },
    }),
    'for any arguments, leave it out or write anything()',
  )
