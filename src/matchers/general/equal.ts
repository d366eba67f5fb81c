import { anExpected } from '../../core/arguments'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anySubject } from '../../core/definitions/engine'
import { anyValue } from '../../core/definitions/entries'
import type { Expected, Matcher } from '../../core/matcher-types'

/**
 * Matches a value that is deeply equal to the expected one. Every other matcher compares plain values in this way,
 * unless it says otherwise.
 *
 * As in `toEqual`, a property that is `undefined` counts as missing, and an instance can equal a plain object. Equality
 * testers from `expect.addEqualityTesters` are used.
 *
 * It is not quite `toEqual`. It gives the same result under every runner, and it sees more:
 *
 * - Two errors have to agree in their class, their message and their own properties.
 * - Two instances with private fields are compared by their public getters. If nothing public shows their state, the
 *   assertion fails with or without `.not`.
 *
 * @subject Any value.
 * @param expected The expected value. It may hold matchers at any depth. A RegExp, a class or a function in it is
 * compared as a value, and is not applied.
 * @valueOnly This matcher has no method on `expect(…)`. Import it, and nest it or apply it with `toMeet`.
 * @example
 * expect({ id: 7, tags: ['new'], note: undefined }).toMeet(equal({ id: beGreaterThan(0), tags: ['new'] }))
 * expect({ name: 'Rex' }).toMeet(equal({ name: 'Rex' }))
 * @failing
 * expect({ id: 7, tags: ['new'] }).toMeet(equal({ id: 7, tags: ['old'] }))
 * // Expected: to equal { id: 7, tags: ['old'] }
 * // But:      .tags[0]: expected 'old', got 'new'
 */
export const equal: <Subject = unknown>(expected: Expected<Subject>) => Matcher<Subject> = defineBuiltIn({
  name: 'equal',
  args: [anyValue],
  prepare: (expected: unknown) => [anExpected(expected)],
  prerequisite: anySubject,
  judge: (actual, expected) => expected.test(actual),
  plainParts: (expected) => expected.plainParts?.(),
  headline: (expected) => (expected.literal ? expected.headline?.() : undefined),
  message: (expected) => expected.phrase(),
})
