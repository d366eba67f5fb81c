import { isFunction } from '../../values/guards'
import { isMock, libraryOfMock } from '../../values/mocks'
import { printGiven, refuseCall } from '../arguments'
import { type Arguments, type CallLog, KEPT_CALLS, MOCK_KINDS, type NodeMock, recordedCallsOf } from './call-log'
import { copyData } from './copy'

interface KeptCall {
  readonly given: Arguments
  readonly copy: Arguments
  /**
   * The call's position among the calls of all mocks. It is missing while the call runs, or if the library does not
   * record it.
   */
  readonly number?: number | undefined
}

function copyIfReadable(args: Arguments): Arguments {
  try {
    return copyData(args)
  } catch {
    // Copying threw, as it may for a proxy. Keep the originals, so that the call under test still goes through. If an
    // argument cannot be read, the matcher that later compares it reports that.
    return args
  }
}

/** Keeps the copies of the arguments that went through the wrapper, by the index of the call in the mock. */
class Keeper {
  private readonly kept: KeptCall[] = []

  constructor(private readonly mock: object) {}

  keep<Result>(given: Arguments, call: () => Result): Result {
    const copy = copyIfReadable(given)
    // `node:test` records a call when it ends, and the others when it starts.
    const isRecordedLast = libraryOfMock(this.mock) === 'node:test'
    const before = isRecordedLast ? undefined : recordedCallsOf(this.mock).calls.length
    // Save the copy before the call, since the mock's implementation may itself make an assertion.
    if (before !== undefined) this.kept[before] = { given, copy }
    try {
      return call()
    } finally {
      const index = before ?? (this.mock as NodeMock).mock.callCount() - 1
      this.kept[index] = { given, copy, number: isRecordedLast ? undefined : recordedCallsOf(this.mock).order?.[index] }
    }
  }

  /**
   * The mock's calls, with the copied arguments. A call that bypassed the wrapper has no copy, and keeps its originals.
   */
  callLog(): CallLog {
    const log = recordedCallsOf(this.mock)
    const calls = log.calls.map((args, index) => {
      const kept = this.kept[index]
      const number = log.order?.[index]
      const isSame = (kept?.number ?? number) === number && kept?.given.length === args.length
      return kept && isSame && args.every((argument, at) => Object.is(argument, kept.given[at])) ? kept.copy : args
    })
    return { ...log, calls }
  }
}

/**
 * Wraps a mock function so that its arguments are copied at each call. Use it when the code under test changes an
 * argument after the call. Hand the wrapper to that code, and also to `expect`. Plain objects, arrays, Maps, Sets and
 * Dates are copied.
 */
export function keepArguments<Mock extends object>(mock: Mock): Mock
export function keepArguments(...args: unknown[]): object {
  const mock = args[0] as CallableFunction
  if (args.length !== 1 || !isMock(mock))
    refuseCall(keepArguments, `keepArguments: expected ${MOCK_KINDS}, got ${printGiven(args)}`)
  const keeper = new Keeper(mock)
  const standIn: CallableFunction = new Proxy(mock, {
    apply: (_mock, self, given) => keeper.keep(given, () => Reflect.apply(mock, self, given)),
    construct: (_mock, given, target) =>
      keeper.keep(given, () => Reflect.construct(mock, given, target === standIn ? mock : target)),
    has: (_mock, key) => key === KEPT_CALLS || key in mock,
    get(_mock, key) {
      if (key === KEPT_CALLS) return () => keeper.callLog()
      const member: unknown = Reflect.get(mock, key)
      if (!isFunction(member) || !/^(mock|getMock)[A-Z]/.test(String(key))) return member
      // Bun's mock methods throw unless `this` is the real mock. If one returns the mock for chaining, return the
      // wrapper instead.
      return (...given: unknown[]) => {
        const result = member.apply(mock, given)
        return result === mock ? standIn : result
      }
    },
  })
  return standIn
}
