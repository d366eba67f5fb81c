import { aCondition } from '../../core/arguments'
import { judge } from '../../core/check'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anySubject } from '../../core/definitions/engine'
import { anyValue } from '../../core/definitions/entries'
import type { AsyncCondition, Matcher } from '../../core/matcher-types'
import { amended, MATCH, phraseOf, reasonOf } from '../../outcome/outcome'
import type { Steps } from '../../outcome/work'

/**
 * Matches a value that the condition does not. What the condition cannot judge stays invalid.
 *
 * @valueOnly
 * @example
 * expect(['a', 'b']).toAllPass(not(beEmpty()))
 */
export const not: <Subject = unknown>(condition: AsyncCondition<Subject>) => Matcher<Subject> = defineBuiltIn({
  name: 'not',
  args: [anyValue],
  prepare: (condition: unknown) => [aCondition(condition)],
  prerequisite: anySubject,
  *judge(actual, condition): Steps {
    const outcome = yield judge(condition, actual)
    // Without its claim, the reason is told as that of `not(…)`, which is what the user wrote.
    if (outcome.status === 'invalid') return amended(outcome, { claim: undefined })
    if (outcome.status === 'mismatch') return MATCH
    const reason = (): string => condition.wording?.(actual, true) ?? reasonOf(outcome)
    return { status: 'mismatch', reason, context: outcome.context }
  },
  message: (condition) => `not ${phraseOf(condition)}`,
})
