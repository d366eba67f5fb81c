import { builtInMethod } from '../late'
import { lazyTable, type MethodTable } from './lazy-table'
import { FURTHER_METHODS } from './method-names.generated'

/** The methods that the `/all` entries add to the plain ones. */
export const furtherMethods = (): MethodTable => lazyTable(FURTHER_METHODS, builtInMethod)
