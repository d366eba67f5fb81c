import { aCondition } from '../../core/arguments'
import { judgeNot } from '../../core/combine'
import { anySubject, defineBuiltIn } from '../../core/definitions/built-in'
import type { Condition, Matcher } from '../../core/matcher-types'
import { phraseOf } from '../../outcome/outcome'

/**
 * Matches a value that the condition does not. What the condition cannot judge stays invalid.
 *
 * @example
 * expect(['a', 'b']).toAllPass(not(beEmpty()))
 */
export const not: <Subject = unknown>(condition: Condition<Subject>) => Matcher<Subject> = defineBuiltIn({
  name: 'not',
  valueOnly: true,
  args: [aCondition],
  prerequisite: anySubject,
  match: judgeNot,
  message: (condition) => `not ${phraseOf(condition)}`,
})
