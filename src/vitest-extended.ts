import { expect } from 'vitest'
import { lazyTable } from './bridge/tables/lazy-table'
import { routerForVitestName } from './bridge/vitest/own-names'
import { addVitestMethods } from './bridge/vitest/register'
import { extendedMethod, factoryOfForm } from './extended/late'
import { EXTENDED_METHODS } from './extended/method-names.generated'
import { standInForJestExtended } from './host/jest-extended'
import { registerOwnForms } from './host/own-forms'

export { context, itBehavesLike, type SharedExamples, sharedExamples } from './vitest-all'

// Only the asymmetric forms that we add count as ours. One that exists already, such as Vitest's `expect.toBeOneOf(…)`,
// still leaves most of its calls to Vitest, so it is not registered below.
const newForms = EXTENDED_METHODS.filter((name) => !(name in expect))
const added = addVitestMethods(lazyTable(EXTENDED_METHODS, extendedMethod), routerForVitestName)

standInForJestExtended()
registerOwnForms(
  expect,
  added.filter((name) => newForms.includes(name)),
  factoryOfForm,
)
