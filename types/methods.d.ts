// The methods of the plain entries, for hosts whose assertions have the result `R` and the subject `T` as type parameters.
import type { CustomAsymmetricForms, CustomMethods } from './custom-methods.js'
import type * as generated from './generated/methods.js'

/** The methods whose names no runner has. */
export interface OwnMethods<R, T> extends generated.OwnMethods<R, T>, CustomMethods<R> {}

export interface Methods<R, T> extends generated.SharedMethods<R, T>, OwnMethods<R, T> {}

export interface AsymmetricForms extends generated.AsymmetricForms, CustomAsymmetricForms {}
