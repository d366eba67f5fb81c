import { MATCH, type Outcome, threw } from '../outcome/outcome'
import { mistake } from '../outcome/verdict'
import { print } from '../print/print'
import { roomFor } from '../print/room'
import { clip, oneLine, quotedLines, withoutColours } from '../print/strings'
import { printCauses } from '../print/thrown'
import { max } from '../runtime/intrinsics'
import { lineageOf, sourceOf } from '../values/classes'
import { isFunction, isObject, isPlainObject, tagOf } from '../values/guards'
import { isError } from '../values/kinds'
import { type Answerer, answerOf } from './answers'
import { checkIn } from './brands'
import type { Check } from './check'
import { FAILURE_NAME } from './failure'

export type Callback = (actual: unknown) => unknown

/** A callback's name, or its source if it has none. */
export function nameOfCallback(callback: Callback, key?: string): string {
  // In `{ by: (dog) => … }` JavaScript names the function 'by'. That name tells the reader nothing.
  const name = callback.name === key ? '' : callback.name
  return oneLine(
    clip(name || Function.prototype.toString.call(callback).replace(/\s+/g, ' '), max(80, roomFor('characters', 0))),
  )
}

/**
 * Whether a function has no parameters. Its `length` would not tell, as that is also 0 with `...rest` or `arguments`.
 */
function takesNothing(callback: Callback): boolean {
  const source = sourceOf(callback)
  return /^[^(=]*\(\s*\)/.test(source) && !/\barguments\b|\[native code\]/.test(source)
}

/** Whether any condition among a matcher's arguments is a callback without parameters. See `Check.ignoresSubject`. */
export const someIgnoreSubject = (args: readonly unknown[]): boolean =>
  args
    .flat()
    .map((argument) => checkIn(argument) ?? argument)
    .some((check) => isPlainObject(check) && isFunction(check.ignoresSubject) && check.ignoresSubject() === true)

const NO_ANSWER = mistake(
  'the predicate returned undefined instead of a boolean, mismatch() or invalid(); to run assertions in it, wrap it in passAssertions',
)

/**
 * Whether a callback gave no answer. `(x) => expect(x).toBe(1)` returns `undefined` in Jest, and the assertion object in
 * Vitest. Our methods return that object under Bun too.
 */
const isNoAnswer = (result: unknown): boolean =>
  result === undefined || (isObject(result) && ('__flags' in result || tagOf(result) === 'Expect'))

const PREDICATE: Answerer = {
  role: 'the predicate',
  readOther: (result) => (isNoAnswer(result) ? NO_ANSWER : undefined),
}

export function predicateCheck(predicate: Callback): Check {
  return {
    test: (actual) => answerOf(predicate, [actual], PREDICATE),
    phrase: () => `satisfy ${nameOfCallback(predicate)}`,
    label: () => print(predicate),
    ignoresSubject: () => takesNothing(predicate),
  }
}

/**
 * Whether an error is a failed assertion. It knows those of Jest, Vitest, Playwright, Chai, `node:assert` and
 * `assertThat`.
 */
export function isFailedAssertion(error: Error): boolean {
  return (
    'matcherResult' in error ||
    ['AssertionError', FAILURE_NAME].includes(error.name) ||
    lineageOf(error)[0] === 'JestExtendError'
  )
}

export const describeFailedAssertion = (error: Error): string =>
  `an assertion failed:\n| ${quotedLines(withoutColours(String(error.message)))}`

/**
 * The outcome when a callback that runs its own assertions throws. It is always invalid, so `.not` cannot turn it into
 * a pass.
 */
export function inspectorFailure(thrown: unknown): Outcome {
  if (!isError(thrown) || !isFailedAssertion(thrown)) return threw(thrown, 'the callback')
  const summary = (): string => describeFailedAssertion(thrown) + printCauses(thrown)
  return { status: 'invalid', reason: summary, summary, blames: 'test' }
}

export function inspectorCheck(inspector: Callback, judgeThrow = inspectorFailure): Check {
  const answerer: Answerer = {
    role: 'the inspector',
    readOther: (result) => (isNoAnswer(result) ? MATCH : undefined),
    judgeThrow,
  }
  return {
    test: (actual) => answerOf(inspector, [actual], answerer),
    phrase: () => 'pass its inspector',
    label: () => print(inspector),
    ignoresSubject: () => takesNothing(inspector),
  }
}
