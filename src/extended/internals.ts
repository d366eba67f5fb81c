// Everything that this folder imports beyond the public entry. The CommonJS build takes these from core.cjs.

export { isAsymmetricCall, type RunnerContext } from '../bridge/context'
export { type AnyMethod, methodFor } from '../bridge/method'
export type { Comparer } from '../compare/comparer'
export { matchUnordered } from '../compare/pairing/unordered'
export { forgottenAwaitAgainst, forgottenAwaitAsText, orSlip, slipOfResponse } from '../compare/slips'
export { missing } from '../compare/unequal'
export { answerFromWork } from '../core/answers'
export { accepting, aValue, type Entry, maybe } from '../core/arguments'
export { nameOfCallback } from '../core/callbacks'
export type { Check } from '../core/check'
export { judge } from '../core/check'
export { defineAsyncBuiltIn, defineBuiltIn } from '../core/definitions/built-in'
export type { Slip } from '../core/definitions/engine'
export { anySubject, only, type Prerequisite } from '../core/definitions/engine'
export { anyValue } from '../core/definitions/entries'
export { followUp, unlessSlip } from '../core/definitions/follow-up'
export { toMatcher } from '../core/matcher'
export { checkFor, comparison } from '../core/nesting'
export { currentHost } from '../host/host'
export { testersInBothOrders } from '../host/jest-extended'
export { containText } from '../matchers/collections/contain'
export { Choices } from '../matchers/collections/one-of'
export { findEach, findItem } from '../matchers/collections/search'
export { describeItems } from '../matchers/collections/sequence-subject'
export { bareValue, listForItem, unlessBareValue, unparsedBytes, unparsedJson } from '../matchers/common-slips'
export { anExpectedError } from '../matchers/errors/expected-error'
export { judgeThrown, thrownFacts } from '../matchers/errors/throwError'
export { USE_HAVE_PROPERTY } from '../matchers/general/path-slips'
export { wildcardPathOf } from '../matchers/general/wildcard-search'
export { equalOnce } from '../matchers/text/equalIgnoringCase'
export { phraseOf } from '../outcome/outcome'
export { isRejectionReason } from '../outcome/run'
export { atPart, judgeParts, type Work } from '../outcome/work'
export { callLogOf } from '../packs/mocks/call-log'
export { listCalls, printArguments } from '../packs/mocks/wording'
export { describeType } from '../print/contrast'
export { printPath } from '../print/print'
export { plural, someLines } from '../print/strings'
export { unlessShort } from '../print/subject'
export { isKindOf } from '../values/classes'
export {
  isAsymmetric,
  isCount,
  isDate,
  isFunction,
  isNil,
  isObject,
  isRegExp,
  isThenable,
} from '../values/guards'
export { hasEntries, isHeaders } from '../values/kinds'
export { isMock } from '../values/mocks'
export { itemsOf } from '../values/sequence'
