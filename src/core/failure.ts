import { isInvalidMessageOf03, shareInvalidMessageWith03 } from '../host/older-releases'
import type { Outcome } from '../outcome/outcome'
import { editorDiffOf } from '../report/editor-diff'
import { NO_COLOURS, type Palette, type Report, render } from '../report/render'
import { sharedAcrossCopies } from '../runtime/shared'
import { isObject, type Members } from '../values/guards'

/** Marks the result or the error of an assertion whose verdict was invalid. */
export const UNJUDGED: unique symbol = Symbol.for('nimble-matchers.unjudged')

/**
 * The same mark for Vitest, which copies only `actual` and `expected` from a result to its error. We put this text in
 * `expected`.
 */
export const UNJUDGED_IN_VITEST = 'a subject that nimble-matchers can judge'

export const isUnjudged = ({ outcome }: Pick<Report, 'outcome'>): boolean => !outcome || outcome.status === 'invalid'

const markUnjudged = (error: object): object => Object.defineProperty(error, UNJUDGED, { value: true })

/**
 * Whether an error comes from one of our assertions with an invalid verdict. Jest keeps our result in `matcherResult`.
 */
export function isUnjudgedFailure(error: Members): boolean {
  const marked = [error, error.matcherResult].some((holder) => isObject(holder) && UNJUDGED in holder)
  return marked || error.expected === UNJUDGED_IN_VITEST || isInvalidMessageOf03(String(error.message))
}

// The latest mismatch, from which `completeError` builds the diff for editors. We cannot return that diff with the
// result, because Vitest would print it below our message. Vitest throws right after a result, so one slot is enough.
const lastMismatch = sharedAcrossCopies('last-mismatch', () => ({
  failure: undefined as { message: string; outcome: Outcome } | undefined,
}))

/** The text of a failed assertion. */
export function failureMessage(report: Report, palette: Palette): string {
  const message = render(report, palette)
  const { outcome } = report
  if (outcome?.status === 'mismatch') lastMismatch().failure = { message, outcome }
  if (isUnjudged(report)) shareInvalidMessageWith03(message)
  return message
}

/**
 * Adds to the error of a failed assertion what a result cannot carry: the mark of an invalid verdict, or the two sides
 * for an editor's diff.
 */
export function completeError(error: unknown, enumerable = true): void {
  if (!isObject(error)) return
  if (error.expected === UNJUDGED_IN_VITEST) Object.assign(markUnjudged(error), { expected: undefined })
  const { failure } = lastMismatch()
  if (!failure || !String(error.message).includes(failure.message)) return
  lastMismatch().failure = undefined
  const diff = editorDiffOf(failure.outcome)
  for (const [key, value] of Object.entries(diff ? { ...diff, showDiff: false } : {})) {
    Object.defineProperty(error, key, { value, enumerable, configurable: true, writable: true })
  }
}

export const FAILURE_NAME = 'AssertionFailure'

/** The error that `assertThat` and its like throw. Its stack trace starts at the line that called `callee`. */
export function assertionError(report: Report, callee: CallableFunction): Error {
  const error = new Error(failureMessage(report, NO_COLOURS))
  // Jest takes any error named AssertionError for Node's, and prints a diff of two undefined values.
  Object.defineProperty(error, 'name', { value: FAILURE_NAME, configurable: true, writable: true })
  Error.captureStackTrace?.(error, callee)
  // The diff's two sides must not be enumerable, or Node would print them along with an uncaught error.
  completeError(error, false)
  if (isUnjudged(report)) markUnjudged(error)
  return error
}
