import { builtInMethod } from '../late'
import { lazyTable, type MethodTable } from './lazy-table'
import { PLAIN_METHODS } from './plain-methods'

/** The methods of `nimble-matchers/jest` and `nimble-matchers/vitest`. `toThrow` is a second name for `toThrowError`. */
export const plainMethods = (): MethodTable => lazyTable([...PLAIN_METHODS, 'toThrow'], builtInMethod)
