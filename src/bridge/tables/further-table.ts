import * as catalogue from '../../matchers'
import * as packs from '../../packs'
import { FURTHER_METHODS } from './method-names.generated'
import { type MethodTable, methodsOf } from './table'

/** The methods that the `/all` entries add to the plain ones. */
export const furtherMethods = (): MethodTable => methodsOf({ ...catalogue, ...packs }, FURTHER_METHODS)
