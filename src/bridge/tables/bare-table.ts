import { type MethodTable, plainMethods } from './table'

const { toBeCloseTo: _closeTo, toThrowError: _throwError, toThrow: _throw, ...unshared } = plainMethods()

/**
 * Every method but `toBeCloseTo` and `toThrowError`, as a table for `expect.extend`.
 * It is for the `expect` and `@vitest/expect` packages used on their own.
 */
export const matchers: MethodTable = unshared
