import { addJestMethods } from './bridge/jest/register'
import { lazyTable } from './bridge/tables/lazy-table'
import { extendedMethod, factoryOfForm } from './extended/late'
import { EXTENDED_METHODS } from './extended/method-names.generated'
import { standInForJestExtended } from './host/jest-extended'
import { registerOwnForms } from './host/own-forms'

export { context, itBehavesLike, type SharedExamples, sharedExamples } from './jest-all'

standInForJestExtended()
addJestMethods(lazyTable(EXTENDED_METHODS, extendedMethod), (expect, names) =>
  registerOwnForms(expect, names, factoryOfForm),
)
