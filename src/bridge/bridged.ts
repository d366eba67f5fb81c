import { sharedAcrossCopies } from '../runtime/shared'
import { isFunction } from '../values/guards'

/**
 * The methods that `bridge` and `addMatchers` have made. A set-up entry, such as `nimble-matchers/vitest`, looks in
 * this set to recognise them when they reach `expect.extend`.
 */
export const bridgedMethods = sharedAcrossCopies('bridged', () => new WeakSet<object>())

export const isBridged = (method: unknown): boolean => isFunction(method) && bridgedMethods().has(method)
