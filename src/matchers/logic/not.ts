import { aCondition } from '../../core/arguments'
import { negation } from '../../core/combine'
import { inline } from '../../core/conditions'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anySubject } from '../../core/definitions/engine'
import { anyValue } from '../../core/definitions/entries'
import { part } from '../../core/definitions/parts'
import { phrase } from '../../core/definitions/phrase'
import type { AsyncCondition, Matcher } from '../../core/matcher-types'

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
  prepare: (condition: unknown) => [inline(negation(aCondition(condition)))],
  prerequisite: anySubject,
  match: (actual, opposite) => part([], actual, opposite),
  message: (opposite) => phrase(opposite),
})
