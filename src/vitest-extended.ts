import { expect } from 'vitest'
import { markOwnForms } from './bridge/own-forms'
import { addVitestMethods } from './bridge/vitest/register'
import { extendedMatchers, extendedMethods } from './extended/late'
import { standInForJestExtended } from './host/jest-extended'

export { context, itBehavesLike, type SharedExamples, sharedExamples } from './vitest-all'

standInForJestExtended()
markOwnForms(expect, addVitestMethods(extendedMethods()), extendedMatchers)
