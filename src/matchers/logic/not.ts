import { aCondition } from '../../core/arguments'
import { judge } from '../../core/check'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anySubject } from '../../core/definitions/engine'
import { anyValue } from '../../core/definitions/entries'
import type { AsyncCondition, Matcher } from '../../core/matcher-types'
import { amended, MATCH, phraseOf, reasonOf } from '../../outcome/outcome'
import type { Steps } from '../../outcome/work'

/**
 * Matches a value that does not meet the condition. It is `.not`, as a matcher that you can nest.
 *
 * If the condition cannot judge the value, the assertion still fails. So `not(startWith('a'))` fails on the number `1`.
 *
 * @subject Any value.
 * @param condition A matcher, a function that returns a boolean, or a value to equal.
 * @valueOnly This matcher has no method on `expect(…)`. Import it, and nest it or apply it with `toMeet`.
 * @example
 * expect('Rex').toMeet(not(beEmpty()))
 * expect('Rex').toMeet(not('Max'))
 * expect({ name: 'Rex' }).toHaveProperties({ name: not(startWith('M')) })
 * @failing
 * expect('Max').toMeet(not(startWith('M')))
 * // Expected: to not start with 'M'
 */
export const not: <Subject = unknown>(condition: AsyncCondition<Subject>) => Matcher<Subject> = defineBuiltIn({
  name: 'not',
  args: [anyValue],
  prepare: (condition: unknown) => [aCondition(condition)],
  prerequisite: anySubject,
  *judge(actual, condition): Steps {
    const outcome = yield judge(condition, actual)
    // Drop the inner matcher's claim, so that the message describes `not(…)`, which is what the user wrote.
    if (outcome.status === 'invalid') return amended(outcome, { claim: undefined })
    if (outcome.status === 'mismatch') return MATCH
    const reason = (): string => condition.wording?.(actual, true) ?? reasonOf(outcome)
    return { status: 'mismatch', reason, context: outcome.context }
  },
  message: (condition) => `not ${phraseOf(condition)}`,
})
