import type { Outcome } from '../outcome/outcome'
import { hasOwn } from '../runtime/intrinsics'
import { hasIdentity } from '../values/guards'
import type { Check } from './check'

// A brand is a symbol property that marks one of our values. These are `Symbol.for`, so that the CommonJS and ESM
// copies of this package know each other's values.
export const ARGUMENT: unique symbol = Symbol.for('nimble-matchers.argument')
export const CHECK: unique symbol = Symbol.for('nimble-matchers.check')
export const FACTORY: unique symbol = Symbol.for('nimble-matchers.factory')
export const OUTCOME: unique symbol = Symbol.for('nimble-matchers.outcome')
export const PARTS: unique symbol = Symbol.for('nimble-matchers.parts')
export const PROTOCOL: unique symbol = Symbol.for('nimble-matchers.protocol')

/** What marks a function that makes matchers. */
export interface FactoryInfo {
  readonly name: string
  readonly isAsync: boolean
  /** What it was made from. The conformance spec validates the definitions of the built-in matchers through this. */
  readonly definition?: object
}

/** Reads a brand. It must be an own property, because a deep mock would answer for any key. */
export function brandOf<Brand>(value: unknown, key: symbol): Brand | undefined {
  return hasIdentity(value) && hasOwn(value, key) ? (value[key] as Brand) : undefined
}

export const checkIn = (value: unknown): Check | undefined => brandOf(value, CHECK)
export const factoryInfoOf = (value: unknown): FactoryInfo | undefined => brandOf(value, FACTORY)
export const outcomeIn = (value: unknown): Outcome | undefined => brandOf(value, OUTCOME)
