import { allMethods, type MethodTable } from './table'

const { toBeCloseTo: _closeTo, toThrowError: _throwError, toThrow: _throw, ...unshared } = allMethods()

/**
 * Every method but `toBeCloseTo` and `toThrowError`, as a table for `expect.extend`.
 * It is for the `expect` and `@vitest/expect` packages used on their own.
 */
export const matchers: MethodTable = unshared
