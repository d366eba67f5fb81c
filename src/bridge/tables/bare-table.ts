import { lazyTable, type MethodTable } from './lazy-table'
import { PLAIN_METHODS } from './plain-methods'
import { builtInMethod } from './table'

/** A plain `expect.extend` would replace the runner's own methods of these names. */
const SHARED_NAMES = ['toBeCloseTo', 'toThrowError']

/**
 * Every method but `toBeCloseTo` and `toThrowError`, as a table for `expect.extend`.
 * It is for the `expect` and `@vitest/expect` packages used on their own.
 */
export const matchers: MethodTable = lazyTable(
  PLAIN_METHODS.filter((name) => !SHARED_NAMES.includes(name)),
  builtInMethod,
)
