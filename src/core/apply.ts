import { type Claim, MAX_KEPT_DIFFERENCES, MISMATCH, type Outcome } from '../outcome/outcome'
import { type Difference, differencesOf } from '../report/differences'
import { factsOf, NO_COLOURS, type Report, render } from '../report/render'
import { isNil } from '../values/guards'
import { aCondition, aLabel, aSubject, readArguments } from './arguments'
import { OUTCOME } from './brands'
import { progress, verdictOn } from './check'
import { assertionError } from './failure'
import type { Condition, Evaluation, Known, Proof } from './matcher-types'

function reportOn(claim: Claim, actual: unknown, outcome: Outcome, label?: string): Report {
  return { outcome, label, facts: factsOf(claim, actual, outcome, false) }
}

/** Applies a condition and returns the verdict as data instead of throwing. */
export function evaluate<Subject>(actual: Subject, condition: Condition<Known<Subject>>): Evaluation
export function evaluate(...args: unknown[]): Evaluation {
  const [actual, check] = readArguments('evaluate', [aSubject, aCondition], args, evaluate)
  const outcome = verdictOn(check, actual)
  const isMatch = outcome.status === 'match'
  const worded = {
    status: outcome.status,
    get message(): string {
      return isMatch ? '' : render(reportOn(check, actual, outcome), NO_COLOURS)
    },
    get differences(): Difference[] {
      return isMatch ? [] : differencesOf(outcome, MAX_KEPT_DIFFERENCES).differences
    },
  }
  // Inside a matcher the wording waits, since the assertion may yet pass. Outside it is fixed before the subject changes.
  const evaluation = progress().matcherDepth > 0 ? worded : { ...worded }
  return Object.defineProperty(evaluation, OUTCOME, { value: outcome })
}

/** Applies a condition with no runner, and throws if it does not match. The label heads the failure. */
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

/** Returns the value as non-nil, or throws. The label heads the failure. */
export function unwrap<Value>(value: Value, label?: string): NonNullable<Value>
export function unwrap(...args: unknown[]): unknown {
  const [value, label] = readArguments('unwrap', [aSubject, aLabel], args, unwrap)
  if (!isNil(value)) return value
  throw assertionError(reportOn({ phrase: () => 'be present' }, value, MISMATCH, label), unwrap)
}
