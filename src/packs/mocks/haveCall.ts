import { maybe } from '../../core/arguments'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { arg } from '../../core/definitions/entries'
import { withFacts } from '../../core/definitions/facts'
import { followUp, untilMismatch } from '../../core/definitions/follow-up'
import { part } from '../../core/definitions/parts'
import { phrase, valueThat } from '../../core/definitions/phrase'
import type { Answer, AsyncCondition, Class, Matcher } from '../../core/matcher-types'
import { haveOccurrencesOf } from '../../matchers/arrangement/haveOccurrencesOf'
import { containInOrder } from '../../matchers/collections/containInOrder'
import type { ExpectedError } from '../../matchers/errors/expected-error'
import { equal } from '../../matchers/general/equal'
import { anything } from '../../matchers/logic/anything'
import { satisfy } from '../../matchers/logic/satisfy'
import type { Status } from '../../outcome/outcome'
import { print } from '../../print/print'
import type { NearMiss } from '../../report/explain/closest'
import { once } from '../../runtime/once'
import { type AsymmetricMatcher, isAsymmetric, isCount, isNil } from '../../values/guards'
import { aListOf } from '../arguments'
import { describeEnding, faultsOfEnding, judgeEnding, type WantedEnding, wantedEndingIn } from './call-ending'
import { type Arguments, aMock, type CallLog, callLogOf, type ExpectedCall } from './call-log'
import { unlessMeantForArgument } from './lone-argument'
import { unlessMeantAsPattern, withPatterns } from './pattern-arguments'
import { closestCall, countCalls, listCalls, listFaults, printArguments, printEnding, reworded } from './wording'

export interface CallOptions<Result = unknown> {
  /**
   * How many matching calls there have to be, or a matcher for that number.
   *
   * @default at least one
   */
  readonly times?: number | Matcher<number> | AsymmetricMatcher | undefined
  /**
   * Counts only the calls that returned this. Give a value, a matcher, or a function that returns a boolean. For an
   * async mock, give `resolveTo(…)` and apply the matcher with `toMeetAsync`.
   *
   * @default any result
   */
  readonly returned?: AsyncCondition<Result>
  /**
   * Counts only the calls that threw this. Give what `matchError` takes, such as a class. This option cannot be
   * combined with `returned`.
   *
   * @default calls count whether or not they threw
   */
  readonly threw?: ExpectedError<Class>
}

type ResultOf<Mock> = Mock extends (...args: never) => infer Result ? Result : unknown

type Sought = Arguments | AsymmetricMatcher

/** The call that is asked for. */
interface Wanted {
  readonly args: Sought | undefined
  readonly ending: WantedEnding | undefined
  readonly times: CallOptions['times']
}

const aCount = satisfy(
  (times: unknown) => isCount(times) || isAsymmetric(times),
  'be a whole number that is not negative, or a matcher',
)

function asking({ args, ending, times }: Wanted): string {
  const count = times === undefined ? 'a call' : typeof times === 'number' ? countCalls(times) : 'calls'
  const withArguments =
    args && (isAsymmetric(args) ? `whose arguments ${phrase(args)}` : `with ${printArguments(args)}`)
  const which = [withArguments, ending && `that ${describeEnding(ending)}`]
    .filter(Boolean)
    .join(isAsymmetric(args) ? ' and ' : ' ')
  return `have ${count}${which && ` ${which}`}${isAsymmetric(times) ? `, in ${valueThat(times, 'a number')}` : ''}`
}

const MAX_REPEATED = 80

const describeCount = (count: number): string =>
  count === 0 ? 'none matches' : `${count} match${count === 1 ? 'es' : ''}`

/**
 * Names a call by its index, with its arguments if they are short. Long ones are already shown in the list of calls.
 */
function nameOfCall(calls: readonly Arguments[], index: number): string {
  const args = printArguments(calls[index] as Arguments)
  return args.length > MAX_REPEATED ? `[${index}]` : `[${index}] ${args}`
}

/** Which call matches, or else which is closest and where it differs. */
function describeClosest(calls: readonly Arguments[], closest: NearMiss | undefined): string[] {
  if (!closest) return []
  const call = nameOfCall(calls, closest.item)
  return closest.outcome.status === 'match'
    ? [`the first is ${call}`]
    : [`the closest is ${call}`, ...listFaults(closest.outcome)]
}

/** Describes a call whose arguments match. If it did not return or throw as expected, it also says how it ended. */
function describeEnded({ calls, endings }: CallLog, wanted: WantedEnding, index: number, isMatch: boolean): string[] {
  const ending = endings()[index]
  const call = `${nameOfCall(calls, index)}, which ${printEnding(ending)}`
  return isMatch ? [`the first is ${call}`] : [`the closest is ${call}`, ...faultsOfEnding(ending, wanted)]
}

/**
 * A matcher for the index of a call. It matches if that call has the expected arguments, and returned or threw as
 * expected. For each verdict on how a call ended, it saves the first index with that verdict in `judged`.
 */
function callAt(log: CallLog, args: Sought, wanted: WantedEnding, judged: Map<Status, number>): Matcher<number> {
  const endings = log.endings()
  const withArguments = (index: number): Answer => part<unknown>([], log.calls[index], args)
  const withEnding = (index: number): Answer =>
    followUp(judgeEnding(endings[index], wanted), (status) => void (judged.has(status) || judged.set(status, index)))
  return satisfy(
    (index: number) => untilMismatch(2, (step) => (step === 0 ? withArguments : withEnding)(index)),
    'be such a call',
  )
}

function judgeCalls(mock: object, { args, ending, times }: Wanted): Answer {
  const log = callLogOf(mock)
  const { calls } = log
  const sought = args ?? anything()
  /**
   * Among the calls with the expected arguments: for each verdict on what a call returned or threw, the index of the
   * first call that got it.
   */
  const judged = new Map<Status, number>()
  const wanted = ending ? callAt(log, sought, ending, judged) : sought
  let count: number | undefined
  const counting = satisfy((matching: number) => {
    count ??= matching
    return part([], matching, times ?? 0)
  })
  const search = times === undefined ? containInOrder([wanted]) : haveOccurrencesOf(equal(wanted), counting)
  const closest = once(() => ({ call: closestCall(calls, sought) }))
  const shownIndex = (): number | undefined => judged.get('match') ?? judged.get('mismatch') ?? closest().call?.item
  const reason = (isMatch: boolean): string[] => {
    if (calls.length === 0) return ['it was never called']
    const howMany = count === undefined ? (isMatch ? 'at least one matches' : 'none matches') : describeCount(count)
    const shown =
      ending && judged.size > 0
        ? describeEnded(log, ending, shownIndex() as number, judged.has('match'))
        : describeClosest(calls, closest().call)
    return [`of its ${countCalls(calls.length)}, ${howMany}`, ...shown]
  }
  const answer = reworded(part<unknown>([], ending ? [...calls.keys()] : calls, search), reason)
  const hasCall = (status: Status): boolean => judged.size > 0 || (count === undefined ? status === 'match' : count > 0)
  const checked = isAsymmetric(args)
    ? unlessMeantForArgument(answer, mock, args, hasCall)
    : unlessMeantAsPattern(answer, mock, (status) => {
        const patterns = hasCall(status) ? undefined : withPatterns(args)
        return patterns && { candidates: calls, condition: patterns }
      })
  return withFacts(checked, {
    Calls: () => listCalls(calls, shownIndex(), ending && log.endings()),
  })
}

/**
 * Matches a mock function that was called with these arguments. The failure lists the calls, and shows where the
 * closest one differs.
 *
 * @subject A mock function of Jest, Vitest, Bun, `node:test` or Sinon.
 * @param args An array of all the arguments of the call, each a value or a matcher. You can also give one matcher for
 * that whole array, such as `startWith('GET')` or `anything()`. `toHaveCall()`, with nothing in the parentheses,
 * accepts any call.
 * @example
 * const request = vi.fn().mockReturnValue(200)
 * request('GET', { id: 7 })
 * expect(request).toHaveCall(['GET', { id: 7 }])
 * expect(request).toHaveCall(startWith('GET'), { times: 1, returned: 200 })
 * @failing
 * const request = vi.fn()
 * request('GET', { id: 7 })
 * expect(request).toHaveCall(['GET', { id: 8 }])
 * // Expected: to have a call with ('GET', { id: 8 })
 * // But:      of its 1 call, none matches
 * //           arguments[1].id: expected 8, got 7
 */
export const haveCall: <Subject = unknown>(
  args?: ExpectedCall<Subject>,
  options?: CallOptions<ResultOf<Subject>>,
) => Matcher<Subject> = defineBuiltIn({
  name: 'haveCall',
  args: [maybe(aListOf('arguments')), arg.options({ times: aCount, returned: arg.condition, threw: anything() })],
  prepare(...given: [args?: Sought, options?: CallOptions]): [Wanted] {
    const [args, options] = given
    const [ending, times] = [wantedEndingIn(options), options?.times]
    if (args === undefined && (given.length === 0 || ending)) return [{ args, ending, times }]
    if (isNil(args)) throw new TypeError(`got ${print(args)}; for any arguments, leave it out or write anything()`)
    return [{ args, ending, times }]
  },
  prerequisite: aMock,
  match: judgeCalls,
  message: asking,
})
