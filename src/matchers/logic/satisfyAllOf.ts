import { aCondition } from '../../core/arguments'
import { countConditions, firstPlainParts, joinPhrases, judgeAll, judgeAny } from '../../core/combine'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anySubject } from '../../core/definitions/engine'
import { anyValue, arg } from '../../core/definitions/entries'
import type { AsyncCondition, Matcher } from '../../core/matcher-types'

/**
 * Matches a value that meets every one of the conditions. The failure names those that it does not meet.
 * `first.and(second)` is a short way to write it.
 *
 * @subject Any value.
 * @param conditions One or more conditions. Each is a matcher, a function that returns a boolean, or a value to equal.
 * @example
 * expect('Rex').toSatisfyAllOf(startWith('R'), haveSizeOf(3))
 * @failing
 * expect('Rufus').toSatisfyAllOf(startWith('R'), haveSizeOf(3))
 * // Expected: to meet all of 2 conditions
 * // But:      expected to have a size of 3, got 'Rufus': its size is 5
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
 * Matches a value that meets at least one of the conditions. One match is enough, even if another condition cannot
 * judge the value. `first.or(second)` is a short way to write it.
 *
 * @subject Any value.
 * @param conditions One or more conditions. Each is a matcher, a function that returns a boolean, or a value to equal.
 * @example
 * expect('Rex').toSatisfyAnyOf(startWith('R'), beNil())
 * expect(null).toSatisfyAnyOf(startWith('R'), beNil())
 * expect('Rex').toSatisfyAnyOf('Rex', 'Max')
 * @failing
 * expect('Max').toSatisfyAnyOf(startWith('R'), beNil())
 * // Expected: to either start with 'R' or be nil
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
