import { addJestMethods } from './bridge/jest/register'
import { furtherMethods } from './bridge/tables/further-table'

export { context, itBehavesLike, type SharedExamples, sharedExamples } from './jest'

addJestMethods(furtherMethods())
