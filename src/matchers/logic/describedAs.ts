import { aCondition, aDescription } from '../../core/arguments'
import { judge } from '../../core/check'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anySubject } from '../../core/definitions/engine'
import { anyValue } from '../../core/definitions/entries'
import type { AsyncCondition, Matcher } from '../../core/matcher-types'
import { amended, within } from '../../outcome/outcome'
import type { Steps } from '../../outcome/work'
import { oneLine } from '../../print/strings'

/**
 * Gives a condition your own words in the failure. It matches the same values as the condition.
 *
 * @subject Any value.
 * @param description Words that read well after "Expected: to", such as `'be an adult'`.
 * @param condition A matcher, a function that returns a boolean, or a value to equal.
 * @valueOnly This matcher has no method on `expect(…)`. Import it, and nest it or apply it with `toMeet`.
 * @example
 * expect(21).toMeet(describedAs('be an adult', beGreaterThanOrEqualTo(18)))
 * @failing
 * expect(12).toMeet(describedAs('be an adult', beGreaterThanOrEqualTo(18)))
 * // Expected: to be an adult
 */
export const describedAs: <Subject = unknown>(
  description: string,
  condition: AsyncCondition<Subject>,
) => Matcher<Subject> = defineBuiltIn({
  name: 'describedAs',
  args: [aDescription, anyValue],
  prepare: (description: string, condition: unknown) => [description, aCondition(condition)],
  prerequisite: anySubject,
  *judge(actual, description, condition): Steps {
    const outcome = yield judge(condition, actual)
    if (outcome.parts) return within(outcome, [], () => `to ${oneLine(description)}`)
    return amended(outcome, { claim: undefined, summary: undefined })
  },
  plainParts: (_description, condition) => condition.plainParts?.(),
  message: (description, _condition) => description,
})
