import { addJestMethods } from './bridge/jest/register'
import { furtherMethods } from './bridge/late'
import { FURTHER_METHODS } from './bridge/tables/method-names.generated'

export { context, itBehavesLike, type SharedExamples, sharedExamples } from './jest'

addJestMethods({ names: FURTHER_METHODS, load: furtherMethods })
