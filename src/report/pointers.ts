import type { Claim, Status } from '../outcome/outcome'
import { isNativePromise } from '../values/guards'
import { isMock } from '../values/mocks'
import { isStream } from '../values/streams'

/** A kind of subject, such as a mock, that has its own matchers. A failure points to them if the test used another. */
interface Pack {
  is(value: unknown): boolean
  /** Matches the printed names of the matchers that are meant for this kind of subject. */
  readonly names: RegExp
  readonly pointer: string
  /**
   * Set if the hint is also shown for a mismatch, and not only for an invalid verdict. A promise nearly always means a
   * forgotten `await`.
   */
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

/**
 * A hint that names the right matchers for a promise, a mock or a stream, if the test used another matcher. Never
 * throws.
 */
export function pointerFor(claim: Claim, actual: unknown, status: Status): string | undefined {
  try {
    const pack = PACKS.find(({ is, isAlwaysSuspect }) => (status === 'invalid' || isAlwaysSuspect) && is(actual))
    return pack && !pack.names.test(claim.label?.() ?? '') ? pack.pointer : undefined
  } catch {
    return undefined
  }
}
