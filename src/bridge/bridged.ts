import { sharedAcrossCopies } from '../runtime/shared'
import { isFunction } from '../values/guards'

/**
 * The methods that `bridge` and `addMatchers` have made. An entry recognises them by this when they reach
 * `expect.extend`.
 */
export const bridgedMethods = sharedAcrossCopies('bridged', () => new WeakSet<object>())

export const isBridged = (method: unknown): boolean => isFunction(method) && bridgedMethods().has(method)
