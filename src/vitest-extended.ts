import { expect } from 'vitest'
import { lazyTable } from './bridge/tables/lazy-table'
import { addVitestMethods } from './bridge/vitest/register'
import { extendedMatcher, extendedMethod } from './extended/late'
import { EXTENDED_METHODS } from './extended/method-names.generated'
import { standInForJestExtended } from './host/jest-extended'
import { registerOwnForms } from './host/own-forms'

export { context, itBehavesLike, type SharedExamples, sharedExamples } from './vitest-all'

standInForJestExtended()
registerOwnForms(expect, addVitestMethods(lazyTable(EXTENDED_METHODS, extendedMethod)), extendedMatcher)
