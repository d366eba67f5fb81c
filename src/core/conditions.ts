import { aCondition, anExpected } from './arguments'
import { toMatcher } from './matcher'
import type { Matcher } from './matcher-types'

// What `prepare` makes of an argument, for `match` to hand to `part`.

/** A matcher, a predicate or a plain value, as a matcher. */
export const conditionOf = (given: unknown): Matcher => toMatcher(aCondition(given))

/** A matcher or a plain value, as a matcher. A function is a value here. */
export const expectedOf = (given: unknown): Matcher => toMatcher(anExpected(given))
