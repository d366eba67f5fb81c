import { type Check, verdictOn } from '../core/check'
import { type Fact, type Outcome, phraseOf, type Status, threw } from '../outcome/outcome'
import { print } from '../print/print'
import { formatCount, plural } from '../print/strings'
import { reasonsOf } from '../report/render'
import { hasIdentity, isFunction, isSequence, isThenable, silence } from '../values/guards'
import { isOneShot } from '../values/sequence'
import type { Timing } from './options'
import { type PollResult, poll, type Sight } from './poll'

/** Every form of waiting is one of two goals, on one of two verdicts. */
export interface Goal {
  /** `reach` passes at the first wanted verdict. `hold` fails at the first other one. */
  readonly kind: 'reach' | 'hold'
  readonly wanted: Exclude<Status, 'invalid'>
}

export interface Failure {
  readonly limit?: string
  facts(): Fact[]
}

export interface Wait {
  /** Settles with undefined for a pass. A cancelled wait never settles. */
  readonly failure: Promise<Failure | undefined>
  cancel(): void
}

/** Why a subject can never change, if that is so. */
export function whyUnchanging(subject: unknown): string | undefined {
  const advice = 'give a function that reads the value: expect(() => value)'
  if (!hasIdentity(subject)) return `${print(subject)} can never change; ${advice}`
  if (isThenable(subject)) {
    silence(subject)
    return `a promise settles only once; use .resolves, or ${advice}`
  }
  return isSequence(subject) && isOneShot(subject) ? `an iterator is read only once; ${advice}` : undefined
}

function describeEnding({ ending, attempts, thrown }: PollResult, { timeout }: Timing): string {
  const tried = plural(attempts, 'attempt')
  if (ending === 'decided') return `${tried}; it stopped at the last`
  if (ending === 'broken') return `${tried}; then a fake timer threw ${print(thrown)}`
  const waited = `${tried} in ${formatCount(timeout)} ms`
  return ending === 'hung' ? `${waited}; the last hung and was cut off, so this fails in every form` : waited
}

const TIME_WORDS = {
  reach: { match: 'eventually', mismatch: 'eventually not' },
  hold: { match: 'always', mismatch: 'never' },
} as const

/** Watches a probe, which is a function or an object to look at again, until the goal is met or missed. */
export function wait(subject: unknown, check: Check, goal: Goal, timing: Timing): Wait {
  let last: (Sight & { outcome: Outcome }) | undefined
  const isDecisive = (sight: Sight): boolean => {
    const outcome = sight.threw ? threw(sight.value, 'the probe') : verdictOn(check, sight.value)
    last = { ...sight, outcome }
    return (outcome.status === goal.wanted) === (goal.kind === 'reach')
  }
  const { result, cancel } = poll(isFunction(subject) ? subject : () => subject, isDecisive, timing)

  const factsFor = (ended: PollResult): Fact[] => {
    const facts: Fact[] = [{ label: 'Expected', text: `to ${TIME_WORDS[goal.kind][goal.wanted]} ${phraseOf(check)}` }]
    if (!last) facts.push({ label: 'But', text: 'no look at the probe ever finished' })
    else if (last.threw) facts.push({ label: 'Thrown', text: print(last.value) })
    else {
      facts.push({ label: 'Last value', text: print(last.value) })
      if (last.outcome.status !== goal.wanted) facts.push(...reasonsOf(check, last.value, last.outcome))
    }
    return [...facts, { label: 'Waited', text: describeEnding(ended, timing) }]
  }

  const failure = new Promise<Failure | undefined>((resolve) => {
    void result.then((ended) => {
      if (ended.ending === 'cancelled') return
      const hasPassed = ended.ending === (goal.kind === 'reach' ? 'decided' : 'timeout')
      resolve(hasPassed ? undefined : { limit: last?.outcome.limit, facts: () => factsFor(ended) })
    })
  })
  return { failure, cancel }
}
