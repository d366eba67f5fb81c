import { aCondition } from '../../core/arguments'
import { judgeNot } from '../../core/combine'
import { defineMatcher } from '../../core/definitions/define'
import { anySubject } from '../../core/definitions/engine'
import type { AsyncCondition, Matcher } from '../../core/matcher-types'
import { phraseOf } from '../../outcome/outcome'

/**
 * Matches a value that the condition does not. What the condition cannot judge stays invalid.
 *
 * @valueOnly
 * @example
 * expect(['a', 'b']).toAllPass(not(beEmpty()))
 */
export const not: <Subject = unknown>(condition: AsyncCondition<Subject>) => Matcher<Subject> = defineMatcher({
  name: 'not',
  usesEngine: true,
  args: [aCondition],
  prerequisite: anySubject,
  match: judgeNot,
  message: (condition) => `not ${phraseOf(condition)}`,
})
