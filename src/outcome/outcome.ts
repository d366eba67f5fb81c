import { contrast, hiddenDifference } from '../print/contrast'
import { guarded, nestedText, print } from '../print/print'
import { clip } from '../print/strings'
import { limitOf } from '../values/limit-error'

/** The three verdicts. `invalid` means that the subject could not be judged. */
export type Status = 'match' | 'mismatch' | 'invalid'

/** A function puts off the wording until somebody reads it, so that a pass builds no message. */
export type Text = string | (() => string)

export interface Fact {
  readonly label: string
  readonly text: string
}

/** What a matcher asked for, in words. */
export interface Claim {
  /** A verb phrase: "be a kind of Dog". */
  phrase(): string
  /** A shorter phrase for when the differences are listed, so that the parts that matched go unmentioned. */
  headline?(): string
  /** Wording that the matcher's author wants instead of ours. */
  wording?(actual: unknown, negated: boolean): string | undefined
}

export interface Part {
  readonly path: readonly PropertyKey[]
  /** Context for the differences in this part: "its size". */
  readonly note?: Text
  readonly outcome: Outcome
}

/** The result of a comparison, as a tree whose leaves are the differences. */
export interface Outcome {
  readonly status: Status
  /** What the printed subject does not show. */
  readonly reason?: Text
  /** The whole difference in one sentence, for a list of them. */
  readonly summary?: Text
  /** Lines of its own for a report, shown in place of the parts. `list` words a few differences. */
  readonly facts?: (list: (outcome: Outcome) => string) => Fact[]
  /** Lines that a report shows before the explanation. */
  readonly context?: () => Fact[]
  readonly parts?: readonly Part[] | (() => readonly Part[])
  /** How many differences there are, kept or not. One, if left out. */
  readonly count?: number
  readonly limit?: string
  readonly claim?: Claim
  readonly actual?: unknown
}

export const MATCH: Outcome = { status: 'match' }
export const MISMATCH: Outcome = { status: 'mismatch' }

export const matched = (reason: Text): Outcome => ({ status: 'match', reason })
export const mismatched = (reason: Text): Outcome => ({ status: 'mismatch', reason })
export const unjudged = (reason: Text): Outcome => ({ status: 'invalid', reason })
/** A match or a mismatch, with one reason that explains either. */
export const decided = (isMatch: boolean, reason: Text): Outcome => ({ status: isMatch ? 'match' : 'mismatch', reason })
export const overLimit = (limit: string): Outcome => ({ status: 'invalid', reason: 'a limit was exceeded', limit })

export function differing(actual: unknown, expected: unknown): Outcome {
  return {
    status: 'mismatch',
    reason: () => hiddenDifference(actual, expected),
    summary: () => contrast(actual, expected),
  }
}

/** The outcome of user code that threw while it was being judged. */
export function threw(thrown: unknown, action = 'reading it'): Outcome {
  const limit = limitOf(thrown)
  return limit ? overLimit(limit) : unjudged(() => `${action} threw ${print(thrown)}`)
}

/** Never throws, though wording may read the user's values. */
export function textOf(text: Text | undefined): string {
  return typeof text === 'function' ? guarded(text) : (text ?? '')
}

export function partsOf({ parts }: Outcome): readonly Part[] {
  return typeof parts === 'function' ? parts() : (parts ?? [])
}

/** The same verdict, as the one part of something larger. */
export function within(outcome: Outcome, path: readonly PropertyKey[], note?: Text): Outcome {
  if (outcome.status === 'match') return outcome
  const { status, count, limit, context } = outcome
  return { status, parts: [{ path, note, outcome }], count, limit, context }
}

/** Differences beyond this many are counted but not kept, which bounds the memory of a failure. */
export const MAX_KEPT_DIFFERENCES = 10_000

/** Gathers the parts that did not match, and combines them in three-valued logic. */
export class Faults {
  private readonly parts: Part[] = []
  private count = 0
  private limit: string | undefined
  private context: Outcome['context']
  private hasMismatch = false
  private hasInvalid = false

  add(outcome: Outcome, path: readonly PropertyKey[] = [], note?: Text): void {
    if (outcome.status === 'match') return
    if (outcome.status === 'mismatch') this.hasMismatch = true
    else this.hasInvalid = true
    this.limit ??= outcome.limit
    this.context ??= outcome.context
    if (this.count < MAX_KEPT_DIFFERENCES) this.parts.push({ path, note, outcome })
    this.count += outcome.count ?? 1
  }

  /** The verdict when every part had to match. */
  all(): Outcome {
    return this.count === 0 ? MATCH : this.as(this.hasMismatch ? 'mismatch' : 'invalid')
  }

  /** The verdict when one part had to match, and none did. */
  none(): Outcome {
    return this.as(this.hasInvalid ? 'invalid' : 'mismatch')
  }

  private as(status: Status): Outcome {
    const { parts, count, limit, context } = this
    return { status, parts, count, limit: status === 'invalid' ? limit : undefined, context }
  }
}

/** A claim's verb phrase, for use inside another's. Never throws. */
export function phraseOf(claim: Claim): string {
  return clip(
    nestedText(() => claim.phrase()),
    500,
  )
}
