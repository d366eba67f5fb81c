import { aCallback, aDescription, maybe } from '../../core/arguments'
import type { Callback } from '../../core/callbacks'
import { predicateCheck } from '../../core/callbacks'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anySubject } from '../../core/definitions/engine'
import type { AsyncPredicate, Matcher, Settled } from '../../core/matcher-types'
import { phraseOf } from '../../outcome/outcome'

export type Guard<Subject, Proven> = { test(actual: Subject): actual is Proven & NoInfer<Subject> }['test']

/**
 * Makes a matcher of a predicate, for the places where a bare function would be compared as a value. The predicate
 * returns a boolean, `mismatch()` or `invalid()`. The description is a verb phrase. A type guard
 * proves its type to `assertThat`, and to `match` when it is a prerequisite.
 *
 * @valueOnly
 * @example
 * expect({ port: 8080 }).toHaveProperties({ port: satisfy((port) => port % 2 === 0, 'be even') })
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
