import { aCondition, oneOrMore } from '../../core/arguments'
import { countConditions, firstPlainParts, joinPhrases, judgeAll, judgeAny } from '../../core/combine'
import { defineMatcher } from '../../core/definitions/define'
import { anySubject } from '../../core/definitions/engine'
import type { AsyncCondition, Matcher } from '../../core/matcher-types'

/**
 * Matches a value that meets every condition. The failure names those that it did not.
 *
 * @example
 * expect('Rex').toSatisfyAllOf(startWith('R'), haveSizeOf(3))
 */
export const satisfyAllOf: <Subject = unknown>(...conditions: AsyncCondition<Subject>[]) => Matcher<Subject> =
  defineMatcher({
    name: 'satisfyAllOf',
    usesEngine: true,
    args: [oneOrMore(aCondition)],
    prerequisite: anySubject,
    match: judgeAll,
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
  defineMatcher({
    name: 'satisfyAnyOf',
    usesEngine: true,
    args: [oneOrMore(aCondition)],
    prerequisite: anySubject,
    match: judgeAny,
    message: (conditions) => joinPhrases(conditions, 'or'),
  })
