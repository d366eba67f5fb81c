import type { Claim, Status } from '../outcome/outcome'
import { isNativePromise } from '../values/guards'
import { isMock } from '../values/mocks'
import { isStream } from '../values/streams'

/** A kind of value that has matchers of its own. */
interface Pack {
  is(value: unknown): boolean
  /** The names of its matchers, as they print. */
  readonly names: RegExp
  readonly pointer: string
  /** It is pointed to after a mismatch too, as the cause is nearly always a forgotten `await`. */
  readonly isAlwaysSuspect?: true
}

const PACKS: readonly Pack[] = [
  {
    is: isNativePromise,
    names: /\b(resolveTo|rejectWith|stayPending|toResolve|toReject)\(/,
    pointer: 'a promise; await it, or use .resolves or .rejects, or resolveTo or rejectWith',
    isAlwaysSuspect: true,
  },
  { is: isMock, names: /\bhaveCalls?\(/, pointer: 'a mock; to check its calls, use haveCall or haveCalls' },
  {
    is: isStream,
    names: /\b(sendValues|sendText|sendError|complete|stayPending)\(/,
    pointer: 'a stream; to check what it sends, use sendValues or sendText',
  },
]

/** What a subject is and which matcher can judge it, if it was given to one that cannot. Never throws. */
export function pointerFor(claim: Claim, actual: unknown, status: Status): string | undefined {
  try {
    const pack = PACKS.find(({ is, isAlwaysSuspect }) => (status === 'invalid' || isAlwaysSuspect) && is(actual))
    return pack && !pack.names.test(claim.label?.() ?? '') ? pack.pointer : undefined
  } catch {
    return undefined
  }
}
