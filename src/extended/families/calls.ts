import { type Answer, type Matcher, matched, mismatch, optional, print, withFacts } from '../../index'
import { compareWhole, judgeList } from '../equality'
import {
  accepting,
  anyValue,
  aValue,
  callLogOf,
  defineBuiltIn,
  isMock,
  listCalls,
  only,
  printArguments,
  unlessBareValue,
} from '../internals'

const isRunnersMock = (value: unknown): value is object => isMock(value) && '_isMockFunction' in (value as object)

const aMockSubject = only(
  isRunnersMock,
  "only one of the runner's mock functions has calls here; for others, use toHaveCall",
)

const aMock = accepting("one of the runner's mock functions", isRunnersMock)

/** Requires exactly one call, and then judges its arguments. */
function judgeOnlyCall(mock: object, judgeCall: (args: readonly unknown[]) => Answer): Answer {
  const { calls } = callLogOf(mock)
  if (calls.length === 0) return mismatch('it was never called')
  const answer = calls.length === 1 ? judgeCall(calls[0] ?? []) : mismatch(`it has ${calls.length} calls`)
  return withFacts(answer, { Calls: () => listCalls(calls) })
}

/** Passes for a mock that has exactly one call. */
export const toHaveBeenCalledOnce: () => Matcher = defineBuiltIn({
  name: 'toHaveBeenCalledOnce',
  args: [],
  prerequisite: aMockSubject,
  match: (mock: object) => judgeOnlyCall(mock, () => true),
  message: 'have exactly one call',
})

/** Passes for a mock that has exactly one call, with these arguments. */
export const toHaveBeenCalledExactlyOnceWith: (...args: unknown[]) => Matcher = defineBuiltIn({
  name: 'toHaveBeenCalledExactlyOnceWith',
  prepare: (...args: unknown[]) => [aValue(args) as unknown[]],
  prerequisite: aMockSubject,
  match: (mock: object, expected) =>
    judgeOnlyCall(mock, (args) => {
      const answer = judgeList('the arguments of its one call', args, (list) => compareWhole(list, expected))
      return unlessBareValue(answer, mock, args, expected)
    }),
  message: (expected) => `have exactly one call, with ${printArguments(expected)}`,
})

/** The position of a mock's first call among the calls of all mocks. */
const firstCallOf = (mock: object): number | undefined => callLogOf(mock).order?.[0]

const NEVER_CALLED = 'it was never called'
const OTHER_NEVER_CALLED = 'the other mock was never called'

const describeOrder = (own: number, other: number): string =>
  `its first call came ${own < other ? 'before' : own > other ? 'after' : 'together with'} that of the other mock`

/**
 * Passes for a mock whose first call came before the first call of `other`. If `needsOtherCall` is `false`, it also
 * passes when the subject was called and `other` never was.
 */
export const toHaveBeenCalledBefore: (other: object, needsOtherCall?: boolean) => Matcher = defineBuiltIn({
  name: 'toHaveBeenCalledBefore',
  args: [aMock, optional(anyValue)],
  prerequisite: aMockSubject,
  match(mock: object, other: object, needsOtherCall: boolean = true) {
    const [own, others] = [firstCallOf(mock), firstCallOf(other)]
    if (own === undefined) return mismatch(NEVER_CALLED)
    if (others === undefined) return (needsOtherCall ? mismatch : matched)(OTHER_NEVER_CALLED)
    return (own < others ? matched : mismatch)(describeOrder(own, others))
  },
  message: (other) => `have its first call before that of ${print(other)}`,
})

/**
 * Passes for a mock whose first call came after the first call of `other`. If `needsOwnCall` is `false`, it also passes
 * when the subject was never called.
 */
export const toHaveBeenCalledAfter: (other: object, needsOwnCall?: boolean) => Matcher = defineBuiltIn({
  name: 'toHaveBeenCalledAfter',
  args: [aMock, optional(anyValue)],
  prerequisite: aMockSubject,
  match(mock: object, other: object, needsOwnCall: boolean = true) {
    const [own, others] = [firstCallOf(mock), firstCallOf(other)]
    if (own === undefined) return (needsOwnCall ? mismatch : matched)(NEVER_CALLED)
    if (others === undefined) return mismatch(OTHER_NEVER_CALLED)
    return (own > others ? matched : mismatch)(describeOrder(own, others))
  },
  message: (other) => `have its first call after that of ${print(other)}`,
})
