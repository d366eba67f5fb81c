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
 * Makes a condition of ordinary assertions, the runner's or `node:assert`'s. One that fails is a mismatch, with its
 * message. Any other throw, a promise, or an invalid verdict of a matcher of this package is invalid.
 *
 * @example
 * expect([{ age: 3 }]).toAllPass(passAssertions((dog) => expect(dog.age).toBe(3)))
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

/** A function that asserts. What its last assertion returns varies with the runner. */
export type Assertions<Subject> = { inspect(actual: Subject): unknown }['inspect']
