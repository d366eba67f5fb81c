import { aCallback, aDescription, maybe } from '../../core/arguments'
import { predicateCheck } from '../../core/callbacks'
import { anySubject, defineBuiltIn } from '../../core/definitions/built-in'
import type { Matcher, Predicate, Settled } from '../../core/matcher-types'
import { oneLine } from '../../print/strings'

/**
 * Makes a matcher of a predicate, for the places where a bare function would be compared as a value. The predicate
 * returns a boolean, `mismatch()` or `invalid()`. The description is a verb phrase.
 *
 * @example
 * expect({ port: 8080 }).toHaveProperties({ port: satisfy((port) => port % 2 === 0, 'be even') })
 */
export const satisfy: <Subject = unknown>(
  predicate: Predicate<Settled<Subject>>,
  description?: string,
) => Matcher<Subject> = defineBuiltIn({
  name: 'satisfy',
  valueOnly: true,
  args: [
    (value: unknown) => predicateCheck(aCallback(value)),
    maybe((value) => (value === undefined ? value : aDescription(value))),
  ],
  prerequisite: anySubject,
  match: (actual, predicate) => predicate.test(actual),
  message: (predicate, description) => (description ? oneLine(description) : predicate.phrase()),
})
