import { furtherMethods } from './bridge/tables/further-table'
import { addVitestMethods } from './bridge/vitest/register'

export { context, itBehavesLike, type SharedExamples, sharedExamples } from './vitest'

addVitestMethods(furtherMethods())
