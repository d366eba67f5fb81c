import type { Ledger } from '../outcome/ledger'
import { type Claim, MAX_KEPT_DIFFERENCES, MISMATCH, type Outcome } from '../outcome/outcome'
import { currentRun, explaining, Run } from '../outcome/run'
import { differencesOf } from '../report/differences'
import { factsOf } from '../report/facts'
import { NO_COLOURS, type Report, render } from '../report/render'
import { isNil } from '../values/guards'
import { aCondition, aLabel, aSubject, readArguments } from './arguments'
import { OUTCOME } from './brands'
import { throwIfAsyncWasRefused, verdictOn } from './check'
import { assertionError } from './failure'
import type { Condition, Evaluation, Known, Proof } from './matcher-types'

export function reportOn(claim: Claim, actual: unknown, outcome: Outcome, label?: string): Report {
  return { outcome, label, ...explaining(() => factsOf(claim, actual, outcome, false)) }
}

/** Turns an outcome into what `evaluate` returns. */
export function evaluationOf(
  claim: Claim,
  actual: unknown,
  outcome: Outcome,
  { isInMatcher, ledger }: Caller,
): Evaluation {
  const isMatch = outcome.status === 'match'
  const read = <Value>(value: Value): Value => {
    if (ledger) ledger.hasReadEvaluation = true
    return value
  }
  const lazy: Evaluation = {
    get status() {
      return read(outcome.status)
    },
    get message() {
      return read(isMatch ? '' : render(reportOn(claim, actual, outcome), NO_COLOURS))
    },
    get differences() {
      return read(isMatch ? [] : explaining(() => differencesOf(outcome, MAX_KEPT_DIFFERENCES)))
    },
  }
  // Inside a matcher, the message is built only if it is read, since the assertion may still pass. Anywhere else it is
  // built now, before the test can change the subject.
  const evaluation = Object.defineProperty(isInMatcher ? lazy : { ...lazy }, OUTCOME, { value: outcome })
  if (!isMatch) ledger?.noteFailedEvaluation(evaluation, outcome.limit)
  return evaluation
}

/**
 * Describes the code that called `evaluate`: whether it is inside a matcher, and its `ledger`. That is the list of the
 * answers which the calling function has made, and a failed result of `evaluate` is recorded in it.
 */
export interface Caller {
  readonly isInMatcher: boolean
  readonly ledger: Ledger | undefined
}

export function currentCaller(): Caller {
  const { matcherDepth, isExplaining, ledger } = currentRun()
  return { isInMatcher: matcherDepth > 0 || isExplaining, ledger }
}

/**
 * Applies a matcher and returns the result instead of throwing. The result has a `status`, which is `'match'`,
 * `'mismatch'` or `'invalid'`. It also has the failure's `message`, and a list of `differences`.
 */
export function evaluate<Subject>(actual: Subject, condition: Condition<Known<Subject>>): Evaluation
export function evaluate(...args: unknown[]): Evaluation {
  const check = readArguments('evaluate', [aSubject, aCondition], args, evaluate)[1]
  const run = new Run(args[0])
  const outcome = verdictOn(check, args[0], run)
  throwIfAsyncWasRefused(run, 'evaluate', evaluate)
  return evaluationOf(check, args[0], outcome, currentCaller())
}

/**
 * Applies a matcher without `expect`, and throws if the value does not match. In TypeScript it narrows the value's
 * type, as with `beKindOf` or `conformTo`. The label is shown at the top of the failure.
 */
export function assertThat<Subject, Narrowed = unknown>(
  actual: Subject,
  condition: Proof<Known<Subject>, Narrowed>,
  label?: string,
): asserts actual is Subject & Narrowed
export function assertThat(...args: unknown[]): void {
  const [actual, check, label] = readArguments('assertThat', [aSubject, aCondition, aLabel], args, assertThat)
  const outcome = verdictOn(check, actual)
  if (outcome.status !== 'match') throw assertionError(reportOn(check, actual, outcome, label), assertThat)
}

/**
 * Returns the value, or throws if it is `null` or `undefined`. In TypeScript the result's type has neither. The label
 * is shown at the top of the failure.
 */
export function unwrap<Value>(value: Value, label?: string): NonNullable<Value>
export function unwrap(...args: unknown[]): unknown {
  const [value, label] = readArguments('unwrap', [aSubject, aLabel], args, unwrap)
  if (!isNil(value)) return value
  throw assertionError(reportOn({ phrase: () => 'be present' }, value, MISMATCH, label), unwrap)
}
