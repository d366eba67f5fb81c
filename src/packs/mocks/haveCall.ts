import { defineMatcher } from '../../core/definitions/define'
import { arg } from '../../core/definitions/entries'
import { withFacts } from '../../core/definitions/facts'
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
import { once } from '../../runtime/once'
import { type AsymmetricMatcher, isAsymmetric, isCount, isNil } from '../../values/guards'
import { checkList } from '../arguments'
import { type Arguments, aMock, callLogOf, type ExpectedCall } from './call-log'
import { type Closest, closestCall, countCalls, listCalls, listFaults, printArguments, reworded } from './wording'

export interface CallOptions {
  /** How many such calls there are. Left out, it is one or more. */
  readonly times?: number | Matcher<number> | AsymmetricMatcher | undefined
}

type Sought = Arguments | AsymmetricMatcher

const aCount = satisfy(
  (times: unknown) => isCount(times) || isAsymmetric(times),
  'be a whole number that is not negative, or a matcher',
)

function asking(args: Sought | undefined, times: CallOptions['times']): string {
  const calls = times === undefined ? 'a call' : typeof times === 'number' ? countCalls(times) : `${print(times)} calls`
  if (args === undefined) return `have ${calls}`
  return `have ${calls} ${isAsymmetric(args) ? `whose arguments ${phrase(args)}` : `with ${printArguments(args)}`}`
}

const describeCount = (count: number): string =>
  count === 0 ? 'none matches' : `${count} match${count === 1 ? 'es' : ''}`

/** Which call matches, or else which is closest and where it differs. */
function describeClosest(calls: readonly Arguments[], closest: Closest | undefined): string[] {
  if (!closest) return []
  const call = `[${closest.index}] ${printArguments(calls[closest.index] as Arguments)}`
  return closest.differences.length === 0
    ? [`the first is ${call}`]
    : [`the closest is ${call}`, ...listFaults(closest)]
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
  defineMatcher({
    name: 'haveCall',
    args: [optional(anything()), arg.options({ times: aCount })],
    prepare(...given: [args?: unknown, options?: CallOptions]) {
      const [args, options] = given
      if (given.length === 0) return [undefined, undefined]
      if (isNil(args)) throw new TypeError(`got ${print(args)}; for any arguments, leave it out or write anything()`)
      checkList(args, 'arguments')
      return [args, options?.times]
    },
    prerequisite: aMock,
    match(mock: object, args: Sought | undefined, times: CallOptions['times']) {
      const { calls } = callLogOf(mock)
      const sought = args ?? anything()
      let count: number | undefined
      const counting = satisfy((matching: number) => {
        count ??= matching
        return part([], matching, times ?? 0)
      })
      const search = times === undefined ? containInOrder([sought]) : haveOccurrencesOf(equal(sought), counting)
      const closest = once(() => ({ call: closestCall(calls, sought) }))
      const reason = (isMatch: boolean): string[] => {
        if (calls.length === 0) return ['it was never called']
        const howMany = count === undefined ? (isMatch ? 'some match' : 'none matches') : describeCount(count)
        return [`of its ${countCalls(calls.length)}, ${howMany}`, ...describeClosest(calls, closest().call)]
      }
      return withFacts(reworded(part([], calls, search), reason), {
        Calls: () => listCalls(calls, closest().call?.index),
      })
    },
    message: asking,
  })
