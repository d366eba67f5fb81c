import type { Expected, IfGeneric, Matcher } from '../../core/matcher-types'
import type { Ending } from '../../outcome/pauses'
import { invalid, type Verdict } from '../../outcome/verdict'
import type { AsymmetricMatcher } from '../../values/guards'
import { isMock, libraryOfMock, type MockLibrary } from '../../values/mocks'

export type Arguments = readonly unknown[]

/** The calls of a mock, in one form for all libraries. Do not cache it, since clearing a mock replaces its lists. */
export interface CallLog {
  readonly library: MockLibrary
  readonly calls: readonly Arguments[]
  /** For each call, its position among the calls of all the library's mocks. `node:test` does not record that. */
  readonly order: readonly number[] | undefined
  /** How each call ended. It is undefined for one that is still running. */
  endings(): readonly (Ending | undefined)[]
}

interface Spy {
  readonly args: Arguments[]
  readonly callIds: number[]
  readonly returnValues: unknown[]
  readonly exceptions: unknown[]
  readonly mock: {
    readonly calls: Arguments[]
    readonly invocationCallOrder: number[]
    readonly results: { readonly type: 'return' | 'throw' | 'incomplete'; readonly value: unknown }[]
  }
}

export interface NodeMock {
  readonly mock: {
    readonly calls: { readonly arguments: Arguments; result: unknown; error: unknown }[]
    callCount(): number
  }
}

const endingOf = (returned: unknown, thrown: unknown): Ending =>
  thrown === undefined ? { ending: 'returned', value: returned } : { ending: 'threw', value: thrown }

const ENDINGS = { return: 'returned', throw: 'threw' } as const

/** The calls as the mock's own library recorded them. */
export function recordedCallsOf(mock: unknown): CallLog {
  const library = libraryOfMock(mock) as MockLibrary
  if (library === 'node:test') {
    const { calls } = (mock as NodeMock).mock
    const endings = (): Ending[] => calls.map(({ result, error }) => endingOf(result, error))
    return { library, calls: calls.map((call) => call.arguments), order: undefined, endings }
  }
  const spy = mock as Spy
  if (library === 'Sinon') {
    const endings = (): Ending[] => spy.returnValues.map((value, index) => endingOf(value, spy.exceptions[index]))
    return { library, calls: spy.args, order: spy.callIds, endings }
  }
  const endings = (): (Ending | undefined)[] =>
    spy.mock.results.map(({ type, value }) => (type === 'incomplete' ? undefined : { ending: ENDINGS[type], value }))
  return { library, calls: spy.mock.calls, order: spy.mock.invocationCallOrder, endings }
}

/**
 * The wrapper that `keepArguments` returns has a function under this key, which gives its calls with the copied
 * arguments.
 */
export const KEPT_CALLS: unique symbol = Symbol.for('nimble-matchers.kept-calls')

export function callLogOf(mock: object): CallLog {
  const recorded = recordedCallsOf(mock)
  // A wrapper from `keepArguments` in version 0.3.0 of this package gives a log with no `endings`. So the mock's own
  // log fills in what is missing.
  return KEPT_CALLS in mock ? { ...recorded, ...(mock[KEPT_CALLS] as () => CallLog)() } : recorded
}

export const MOCK_KINDS = 'a mock function of Jest, Vitest, Bun, node:test or Sinon'

/**
 * The prerequisite of matchers that check a mock function. The compile-time checks of `nimble-matchers/strict` are
 * generated from the tag below.
 *
 * @judges a mock function
 */
export const aMock = (actual: unknown): boolean | Verdict => isMock(actual) || invalid(`only ${MOCK_KINDS} has calls`)

/** The arguments of a mock's calls, or any arguments if its type does not tell. */
export type CallOf<Mock> = Mock extends { mock: { calls: readonly (infer Call)[] } }
  ? Call extends { arguments: infer Args }
    ? Args
    : Call
  : Mock extends { args: readonly (infer Args)[] }
    ? Args
    : Mock extends (...args: infer Args) => unknown
      ? Args
      : unknown[]

/** The expected arguments of one call. Each is a value of that parameter's type, or a matcher. */
export type ExpectedArguments<Args> = unknown extends Args
  ? readonly unknown[]
  : [Args] extends [never]
    ? readonly unknown[]
    : Extract<{ readonly [Index in keyof Args]: Expected<Args[Index]> }, readonly unknown[]>

/** What one call of a mock is expected to be. */
export type ExpectedCall<Mock> =
  ExpectedArguments<CallOf<Mock>> | Matcher<CallOf<Mock>> | AsymmetricMatcher | IfGeneric<Mock, readonly unknown[]>
