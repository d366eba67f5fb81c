import type { Check } from '../core/check'
import { comparison } from '../core/nesting'
import { type Fact, originFact, phraseOf, type Status } from '../outcome/outcome'
import { print } from '../print/print'
import { plural } from '../print/strings'
import { printSubject } from '../print/subject'
import { printThrown } from '../print/thrown'
import type { Facts } from '../report/facts'
import { factsAround, reasonsOf, wordFailure } from '../report/facts'
import { type Report, refusal } from '../report/render'
import { isArray } from '../runtime/intrinsics'
import { hasIdentity, isFunction, isPlainObject, isSequence, isThenable, silence } from '../values/guards'
import { keysOf } from '../values/members'
import { isMock } from '../values/mocks'
import { isOneShot } from '../values/sequence'
import { isStream } from '../values/streams'
import { Looker, type Observation } from './look'
import { type PollResult, type ProbeResult, poll } from './poll'
import { describeTimeout, type Timing } from './time/options'
import { describePendingTimers } from './time/timers'
import { uncounted } from './uncounted'
import { cancellation } from './watched-promise'

/** What a wait is waiting for. `toEventually` has to reach a match, and `toNever` has to hold a mismatch. */
export interface Goal {
  /** `reach` passes at the first wanted verdict. `hold` fails at the first other one. */
  readonly kind: 'reach' | 'hold'
  readonly wanted: Exclude<Status, 'invalid'>
}

export interface WaitEnding {
  /** The last result of the polled function, or the polled object itself. */
  readonly value?: unknown
  /** Undefined for a pass. */
  readonly failure?: (() => Report) | undefined
}

export interface Wait {
  /** Rejects only if the wait is cancelled. */
  readonly ending: Promise<WaitEnding>
  cancel(): void
}

/** Whether the condition is a primitive that this object can never equal, as in `expect(state).toEventually(3)`. */
function asksForPrimitive(subject: object, check: Check): boolean {
  const plain = check.plainParts?.()
  if (!plain || hasIdentity(plain.value)) return false
  return comparison().rules.askTesters?.(subject, plain.value) === undefined
}

/**
 * Whether the condition is a plain value with other keys than the stream has. It was then meant for the stream's items.
 */
function asksForOtherKeys(subject: object, check: Check): boolean {
  const { value, isPartial } = check.plainParts?.() ?? {}
  if (!isPlainObject(value) && !isArray(value)) return false
  // A store, which also has `subscribe`, may gain a property later. `haveProperties` would then find it.
  if (isPartial) return false
  const own = keysOf(subject)
  return isArray(value) || keysOf(value).length !== own.length || keysOf(value).some((key) => !own.includes(key))
}

/** Why polling this subject could never give another result. Undefined if it could. */
function whyPollingIsUseless(subject: unknown, check: Check): string | undefined {
  const advice = 'give a function that reads the value: expect(() => value)'
  if (!hasIdentity(subject)) return `${print(subject)} can never change; ${advice}`
  if (isThenable(subject)) {
    silence(subject)
    return `a promise settles only once; use .resolves, or ${advice}`
  }
  if (isMock(subject) && check.ignoresSubject?.())
    return 'the wait would call this mock itself, and the condition takes no value; write expect(() => mock)'
  if (isStream(subject) && asksForOtherKeys(subject, check))
    return 'a stream never equals what it sends; wait on recordStream(stream), or use sendValues'
  if (!isFunction(subject) && asksForPrimitive(subject, check))
    return `an object can never ${phraseOf(check)}; ${advice}`
  return isSequence(subject) && isOneShot(subject) ? `an iterator is read only once; ${advice}` : undefined
}

function describeEnding({ ending, attempts, thrown }: PollResult, { timeout }: Timing): string {
  const tried = plural(attempts, 'attempt')
  if (ending === 'decided') return `${tried}; it stopped at the last`
  if (ending === 'broken') return `${tried}; then a fake timer threw ${print(thrown)}`
  const waited = `${tried} in ${describeTimeout(timeout)}`
  return ending === 'hung' ? `${waited}; the last hung and was cut off, so this fails in every form` : waited
}

const CALLED_THE_MOCK = 'the wait called this mock; to wait for a call, write expect(() => mock)'

const TIME_WORDS = {
  reach: { match: 'eventually', mismatch: 'eventually not' },
  hold: { match: 'always', mismatch: 'never' },
} as const

/** Polls until the goal is met or missed. The subject is a function to call, or an object that may change. */
export function wait(subject: unknown, check: Check, goal: Goal, timing: Timing): Wait {
  const reason = whyPollingIsUseless(subject, check)
  if (reason) return { ending: Promise.resolve({ failure: () => refusal(reason) }), cancel: () => undefined }

  const looker = new Looker(subject, check)
  let last: Observation | undefined
  const isDecisive = (probed: ProbeResult): boolean => {
    last = probed.value as Observation
    return (last.outcome.status === goal.wanted) === (goal.kind === 'reach')
  }
  const polling = poll(() => looker.look(), isDecisive, { ...timing, isHolding: goal.kind === 'hold' })
  const cancel = (): void => {
    polling.cancel()
    looker.stop()
  }

  const factsFor = (ended: PollResult, unanswered: unknown[]): Facts => {
    const isUnanswered = unanswered.length > 0 && (!last || ended.ending === 'hung')
    const judged = !isUnanswered && last && !last.threw ? last : undefined
    const failure =
      judged && judged.outcome.status !== goal.wanted
        ? { claim: check, actual: judged.value, outcome: judged.outcome }
        : undefined
    const reasons = (): Fact[] => {
      if (isUnanswered) return [{ label: 'Invalid', text: 'the condition never answered' }]
      if (!last) return [{ label: 'But', text: 'no call of the function ever finished' }]
      if (last.threw) return [{ label: 'Thrown', text: printThrown(last.value) }, originFact(last.value)]
      return failure ? reasonsOf(failure, true) : []
    }
    const opening = (): Fact[] => [
      { label: 'Expected', text: `to ${TIME_WORDS[goal.kind][goal.wanted]} ${phraseOf(check)}` },
      {
        label: 'Last value',
        text: isUnanswered ? printSubject(unanswered[0]) : judged ? printSubject(judged.value) : '',
      },
    ]
    const closing = (said: string): Fact[] => [
      ...(failure ? factsAround(failure, said) : []),
      { label: 'Hint', text: isMock(subject) ? CALLED_THE_MOCK : '' },
      { label: 'Waited', text: describeEnding(ended, timing) },
      { label: 'Timers', text: describePendingTimers(ended.advanced ?? 0) },
    ]
    return wordFailure({ opening, reasons, closing })
  }

  const ending = polling.result.then((ended): WaitEnding => {
    const unanswered = looker.unanswered ? [looker.unanswered.value] : []
    looker.stop()
    if (ended.ending === 'cancelled') throw cancellation()
    if (ended.ending === (goal.kind === 'reach' ? 'decided' : 'timeout')) return { value: last?.value }
    return { failure: () => ({ outcome: last?.outcome, ...uncounted(() => factsFor(ended, unanswered)) }) }
  })
  return { ending, cancel }
}
