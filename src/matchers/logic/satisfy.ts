import { aCallback, aDescription, maybe } from '../../core/arguments'
import type { Callback } from '../../core/callbacks'
import { predicateCheck } from '../../core/callbacks'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anySubject } from '../../core/definitions/engine'
import type { AsyncPredicate, Matcher, Settled } from '../../core/matcher-types'
import { phraseOf } from '../../outcome/outcome'

export type Guard<Subject, Proven> = { test(actual: Subject): actual is Proven & NoInfer<Subject> }['test']

/**
 * Turns a function that returns a boolean into a matcher. Use it where a bare function would be compared as a value, as
 * in `haveProperties`.
 *
 * The function may also return `mismatch(reason)`, to say why the value does not match. If it throws, or returns
 * something like `undefined` or a number, the assertion fails with or without `.not`.
 *
 * @subject Any value.
 * @param predicate A function that gets the subject. An async one needs `toMeetAsync`.
 * @param description Words that read well after "Expected: to", such as `'be even'`.
 * @valueOnly This matcher has no method on `expect(…)`. Import it, and nest it or apply it with `toMeet`.
 * @example
 * expect(8080).toMeet(satisfy((port) => port > 1023))
 * expect({ port: 8080 }).toHaveProperties({ port: satisfy((port) => port % 2 === 0, 'be even') })
 * @failing
 * expect(7).toMeet(satisfy((n) => n % 2 === 0, 'be even'))
 * // Expected: to be even
 */
export const satisfy: <Subject = unknown, Proven = unknown>(
  predicate: Guard<Settled<Subject>, Proven> | AsyncPredicate<Settled<Subject>>,
  description?: string,
) => Matcher<Subject, Proven> = defineBuiltIn({
  name: 'satisfy',
  args: [aCallback, maybe((value) => (value === undefined ? value : aDescription(value)))],
  prepare: (predicate: Callback, description?: string) => [predicateCheck(predicate), description],
  prerequisite: anySubject,
  judge: (actual, predicate) => predicate.test(actual),
  message: (predicate, description) => description ?? phraseOf(predicate),
})
