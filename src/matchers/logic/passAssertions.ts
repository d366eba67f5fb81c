import { aCallback } from '../../core/arguments'
import { describeFailedAssertion, inspectorCheck, inspectorFailure, isFailedAssertion } from '../../core/callbacks'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anySubject } from '../../core/definitions/engine'
import { isUnjudgedFailure } from '../../core/failure'
import type { Matcher, Settled } from '../../core/matcher-types'
import type { Outcome } from '../../outcome/outcome'
import { isError } from '../../values/kinds'

function judgeThrow(thrown: unknown): Outcome {
  if (!isError(thrown) || !isFailedAssertion(thrown) || isUnjudgedFailure(thrown)) return inspectorFailure(thrown)
  const summary = (): string => describeFailedAssertion(thrown)
  return { status: 'mismatch', reason: summary, summary }
}

/**
 * Turns a function that makes ordinary assertions into a matcher. It matches if those assertions pass. They may use the
 * runner's `expect` or `node:assert`.
 *
 * If the function throws anything but a failed assertion, the outer assertion fails with or without `.not`.
 *
 * @subject Any value.
 * @param inspector A function that gets the subject and makes assertions about it. An async one needs `toMeetAsync`.
 * @example
 * expect(3).toPassAssertions((age) => expect(age).toBe(3))
 * expect([{ age: 3 }]).toAllPass(passAssertions((dog) => expect(dog.age).toBe(3)))
 * @failing
 * expect(5).toPassAssertions((age) => expect(age).toBe(3))
 * // Expected: to pass the assertions
 */
export const passAssertions: <Subject = unknown>(inspector: Assertions<Settled<Subject>>) => Matcher<Subject> =
  defineBuiltIn({
    name: 'passAssertions',
    args: [aCallback],
    prepare: (inspector: Assertions<unknown>) => [inspectorCheck(inspector, judgeThrow)],
    prerequisite: anySubject,
    judge: (actual, inspector) => inspector.test(actual),
    message: 'pass the assertions',
  })

/**
 * A function that makes assertions. It may return anything, because it often returns the result of its last assertion,
 * and that result varies with the runner.
 */
export type Assertions<Subject> = { inspect(actual: Subject): unknown }['inspect']
