import { anExpected } from '../../core/arguments'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anySubject } from '../../core/definitions/engine'
import { anyValue } from '../../core/definitions/entries'
import type { Expected, Matcher } from '../../core/matcher-types'

/**
 * Matches as `toEqual` does, with the registered equality testers, but alike on every runner. A missing key is
 * `undefined`. The contents of a Set or Map count. Errors must agree in class, message and own fields.
 *
 * @valueOnly
 * @example
 * expect({ tags: new Set(['a']), note: undefined }).toMeet(equal({ tags: new Set(['a']) }))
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
