// Defines the matchers that ship with this package. They are written as a user's are, with two differences:
//
// - A definition may have the private options of engine.ts, such as `judge`.
// - Nothing is validated while the package loads, which it does for every test file. The conformance spec does that.

import { type Definition, type defineAsyncMatcher, type defineMatcher, factoryFor } from './define'
import type { EngineDefinition } from './engine'

/**
 * The signature for a definition that has a private option, such as `judge`. The matcher's public type is not inferred
 * from the definition. It is the annotation on the constant that takes the result.
 */
type DefineWithEngine = <Factory, Args extends unknown[], Actual = unknown>(
  definition: EngineDefinition<Actual, Args>,
) => Factory

export const defineBuiltIn = ((definition: unknown): unknown =>
  factoryFor(definition as Definition, false)) as DefineWithEngine & typeof defineMatcher

export const defineAsyncBuiltIn = ((definition: unknown): unknown =>
  factoryFor(definition as Definition, true)) as typeof defineAsyncMatcher
