import { aCondition } from '../../core/arguments'
import { countConditions, firstPlainParts, joinPhrases, judgeAll, judgeAny } from '../../core/combine'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anySubject } from '../../core/definitions/engine'
import { anyValue, arg } from '../../core/definitions/entries'
import type { AsyncCondition, Matcher } from '../../core/matcher-types'

/**
 * Matches a value that meets every condition. The failure names those that it did not.
 *
 * @example
 * expect('Rex').toSatisfyAllOf(startWith('R'), haveSizeOf(3))
 */
export const satisfyAllOf: <Subject = unknown>(...conditions: AsyncCondition<Subject>[]) => Matcher<Subject> =
  defineBuiltIn({
    name: 'satisfyAllOf',
    args: [arg.rest(anyValue)],
    prepare: (...conditions: unknown[]) => [conditions.map(aCondition)],
    prerequisite: anySubject,
    judge: judgeAll,
    plainParts: firstPlainParts,
    message: (conditions) => joinPhrases(conditions, 'and'),
    headline: countConditions,
  })

/**
 * Matches a value that meets at least one condition. A match outweighs a condition that cannot judge the value.
 *
 * @example
 * expect(null).toSatisfyAnyOf(startWith('R'), beNil())
 */
export const satisfyAnyOf: <Subject = unknown>(...conditions: AsyncCondition<Subject>[]) => Matcher<Subject> =
  defineBuiltIn({
    name: 'satisfyAnyOf',
    args: [arg.rest(anyValue)],
    prepare: (...conditions: unknown[]) => [conditions.map(aCondition)],
    prerequisite: anySubject,
    judge: judgeAny,
    message: (alternatives) => joinPhrases(alternatives, 'or'),
  })
