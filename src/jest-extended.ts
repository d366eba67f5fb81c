import { addJestMethods } from './bridge/jest/register'
import { markOwnForms } from './bridge/own-forms'
import { extendedMatchers, extendedMethods } from './extended/late'
import { EXTENDED_METHODS } from './extended/method-names.generated'
import { standInForJestExtended } from './host/jest-extended'

export { context, itBehavesLike, type SharedExamples, sharedExamples } from './jest-all'

standInForJestExtended()
addJestMethods({ names: EXTENDED_METHODS, load: extendedMethods }, (expect, names) =>
  markOwnForms(expect, names, extendedMatchers),
)
