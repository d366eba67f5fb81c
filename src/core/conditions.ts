// Helpers for a built-in matcher's `prepare`. They turn an argument into a matcher once, and `match` then gives that to
// `part`.

import { aCondition, anExpected } from './arguments'
import { toMatcher } from './matcher'
import type { Matcher } from './matcher-types'

/** Turns a matcher, a predicate or a plain value into a matcher. */
export const conditionOf = (given: unknown): Matcher => toMatcher(aCondition(given))

/** Turns a matcher or a plain value into a matcher. A function is compared as a value, and is not called. */
export const expectedOf = (given: unknown): Matcher => toMatcher(anExpected(given))
