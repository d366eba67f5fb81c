import { expect } from 'vitest'
import { lazyTable } from './bridge/tables/lazy-table'
import { routerForVitestName } from './bridge/vitest/own-names'
import { addVitestMethods } from './bridge/vitest/register'
import { extendedMethod, factoryOfForm } from './extended/late'
import { EXTENDED_METHODS } from './extended/method-names.generated'
import { standInForJestExtended } from './host/jest-extended'
import { registerOwnForms } from './host/own-forms'

export { context, itBehavesLike, type SharedExamples, sharedExamples } from './vitest-all'

// When a form such as `expect.toBeArray()` is nested in one of our matchers, we apply our own matcher in its place, to
// keep the reason for a failure. That is right only for the forms that we add. A form that Vitest has already, such as
// `expect.toBeOneOf(…)`, has to keep Vitest's verdict, so it is left out here.
const newForms = EXTENDED_METHODS.filter((name) => !(name in expect))
const added = addVitestMethods(lazyTable(EXTENDED_METHODS, extendedMethod), routerForVitestName)

standInForJestExtended()
registerOwnForms(
  expect,
  added.filter((name) => newForms.includes(name)),
  factoryOfForm,
)
