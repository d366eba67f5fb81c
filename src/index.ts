export { addMatchers, bridge } from './bridge/bridge'
export type { RunnerMethod, RunnerResult } from './bridge/context'
export { matchers } from './bridge/tables/bare-table'
export { assertThat, evaluate, unwrap } from './core/apply'
export { defineAsyncMatcher, defineMatcher } from './core/definitions/define'
export type { MatcherDefinition } from './core/definitions/definition-types'
export { arg } from './core/definitions/entries'
export { withFacts } from './core/definitions/facts'
export { allParts, anyPart, part } from './core/definitions/parts'
export { phrase } from './core/definitions/phrase'
export type {
  Answer,
  AsyncCondition,
  AsyncMatcher,
  Condition,
  Evaluation,
  Expected,
  Inspector,
  Matcher,
  Predicate,
} from './core/matcher-types'
export { type MessageOptions, setMessageOptions } from './core/message-options'
export type { ListOf, Optional, Protocol } from './core/protocols/member-types'
export { defineProtocol, optional } from './core/protocols/protocol'
export * from './matchers'
export { type Recording, recordEvents } from './matchers/effects/recordEvents'
export type { ErrorLabels, ExpectedError } from './matchers/errors/expected-error'
export type { Captor } from './matchers/logic/captor'
export type { Tolerance } from './matchers/numbers/closeness'
export type { Status } from './outcome/outcome'
export { invalid, type Match, matched, mismatch, type Reason, type Verdict } from './outcome/verdict'
export * from './packs'
export { keepArguments } from './packs/mocks/keepArguments'
export { recordStream } from './packs/streams/recordStream'
export { print } from './print/print'
export type { Difference } from './report/differences'
export { checkMatcher, type MatcherSamples } from './spec/check-matcher'
export { matchable } from './values/members'
export { eventually } from './waiting/eventually'
export { evaluateAsync } from './waiting/in-time'
export { type PollingDefaults, type PollingOptions, setPollingDefaults } from './waiting/time/options'
export { waitUntil } from './waiting/waitUntil'
