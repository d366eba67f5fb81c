import { sharedAcrossCopies } from '../runtime/shared'
import { isFunction } from '../values/guards'

/** The methods that `bridge` and `addMatchers` have made, so that an entry knows them when they are registered. */
export const bridgedMethods = sharedAcrossCopies('bridged', () => new WeakSet<object>())

export const isBridged = (method: unknown): boolean => isFunction(method) && bridgedMethods().has(method)
