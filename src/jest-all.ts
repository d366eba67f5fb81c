import { addJestMethods } from './bridge/jest/register'
import { FURTHER_METHODS } from './bridge/method-names'

export { context, itBehavesLike, type SharedExamples, sharedExamples } from './jest'

// Put off until first use, as in the plain entry.
const methods = (): typeof import('./bridge/further-table') => require('./bridge/further-table')

addJestMethods({ names: FURTHER_METHODS, load: () => methods().furtherMethods() })
