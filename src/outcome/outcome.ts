import { contrast, hiddenDifference } from '../print/contrast'
import { guarded, nestedText } from '../print/print'
import { roomFor } from '../print/room'
import { clip, oneLine } from '../print/strings'
import { printThrown } from '../print/thrown'
import { assign } from '../runtime/intrinsics'
import { limitOf } from '../values/limit-error'
import { originOf } from '../values/origin'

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
  headline?(): string | undefined
  /** Whether it is itself a matcher that takes time. */
  readonly isAsync?: boolean
  /** How the matcher prints. */
  label?(): string
  /** Wording that the matcher's author wants instead of ours. */
  wording?(actual: unknown, negated: boolean): string | undefined
}

export interface Part {
  readonly path: readonly PropertyKey[]
  /** Context for the differences in this part: "its size". */
  readonly note?: Text
  /** The path starts with the name of an entry, which is printed in brackets. */
  readonly isEntry?: boolean
  readonly outcome: Outcome
}

/** Where an item belongs that is missing from a list in any order, and so has no index of its own. */
export const AT_END = Number.POSITIVE_INFINITY

/** The two values at a place where equality failed. One is left out if that side has nothing there. */
export interface Sides {
  readonly actual?: unknown
  readonly expected?: unknown
  /** For an item that a list lacks: the index of the subject's item that it belongs before. */
  readonly before?: number
}

/** The part of an outcome that decides whether a test passes. */
interface Decision {
  readonly status: Status
  /** For an invalid outcome: the limit that was exceeded, as a sentence. */
  readonly limit?: string
  /**
   * For an invalid outcome: who is at fault, if it is not that the subject is of the wrong kind. `test` is a mistake in
   * the test, or a callback that threw. `description` is a mistake in what was given to `conformTo`.
   */
  readonly blames?: 'test' | 'description'
}

/** The part of an outcome that says where the differences are. */
interface Differences {
  /** The outcomes of the pieces of the subject that did not match. A function finds them only when a message asks. */
  readonly parts?: readonly Part[] | (() => readonly Part[])
  /** How many differences there are, including those that `parts` had no room for. The default is 1. */
  readonly count?: number
  /** Set if there may be more differences than `count` says. */
  readonly mayHaveMore?: boolean
  /** Set if the data has cycles. Many paths may then lead to one difference, and a message lists it only once. */
  readonly isInGraph?: boolean
  /** Gives a better explanation of the same mismatch, such as "one item was inserted". It is slow, so a pass skips it. */
  readonly refine?: () => Outcome | undefined
  /** Like `refine`, but for messages only. Headers use it to show names, while `evaluate` reports indexes. */
  readonly asShown?: () => Outcome
}

/** The part of an outcome that a message is worded from. */
interface Wording {
  /** What the matcher asked for. It is set together with `actual`, on the outcome of a whole matcher. */
  readonly claim?: Claim
  /** The value that the matcher judged. */
  readonly actual?: unknown
  /** Why the value got its verdict, such as "its size is 3". Read it with `reasonOf`. */
  readonly reason?: Text
  /** The result of `mismatch(() => …)` keeps its function here, because users read its `reason` as a string. */
  readonly lazyReason?: () => string
  /** The difference as one whole sentence, such as "expected 1, got 2". It is used in a list of differences. */
  readonly summary?: Text
  /** Labelled lines, such as `Missing:`, that a message shows in place of `parts`. `list` words a few differences. */
  readonly facts?: (list: (outcome: Outcome) => string) => Fact[]
  /** Labelled lines that a message shows before the explanation, such as those of `withFacts`. */
  readonly context?: () => Fact[]
  /** For a missing property: the object that lacks it. The message shows the properties that it does have. */
  readonly owner?: unknown
}

/** The part of an outcome from which report/editor-diff.ts builds the diff that an editor shows. */
interface DiffSource {
  /** The two values that differ here. */
  readonly sides?: Sides
  /** The changes that would make the subject match. It is used in place of `parts` if those name one item twice. */
  readonly edits?: (most: number) => readonly Part[]
}

/**
 * The result of a matcher or a comparison. It is a tree, and its leaves are the differences.
 *
 * The four groups are laid flat in one object, because other installed versions of this package read these fields.
 */
export interface Outcome extends Decision, Differences, Wording, DiffSource {}

export const MATCH: Outcome = { status: 'match' }
export const MISMATCH: Outcome = { status: 'mismatch' }

/** A match or a mismatch, with one reason that explains either. */
export const decided = (isMatch: boolean, reason: Text): Outcome => ({ status: isMatch ? 'match' : 'mismatch', reason })
export const overLimit = (limit: string): Outcome => ({ status: 'invalid', reason: 'a limit was exceeded', limit })

export function differing(actual: unknown, expected: unknown): Outcome {
  return {
    status: 'mismatch',
    reason: () => hiddenDifference(actual, expected),
    summary: () => contrast(actual, expected),
    sides: { actual, expected },
  }
}

/** Where an error was thrown. It is empty for any other value. */
export const originFact = (error: unknown): Fact => ({
  label: 'From',
  text: guarded(() => originOf(error).map(oneLine).join('\n')),
})

/** The outcome of user code that threw while it was being judged. */
export function threw(thrown: unknown, action = 'reading it'): Outcome {
  const limit = limitOf(thrown)
  if (limit) return overLimit(limit)
  return {
    status: 'invalid',
    reason: () => `${action} threw ${printThrown(thrown)}`,
    context: () => [originFact(thrown)],
    blames: 'test',
  }
}

/** Never throws, though wording may read the user's values. */
export function textOf(text: Text | undefined): string {
  return typeof text === 'function' ? guarded(text) : (text ?? '')
}

/** A reason that is a string may be a user's, and so is kept to one line. */
export function reasonOf(outcome: Outcome): string {
  const reason = outcome.lazyReason ?? outcome.reason
  return typeof reason === 'string' ? oneLine(reason) : textOf(reason)
}

export function partsOf({ parts }: Outcome): readonly Part[] {
  return typeof parts === 'function' ? parts() : (parts ?? [])
}

/** Whether an outcome says anything beyond its status. */
export const isExplained = (outcome: Outcome): boolean =>
  (outcome.lazyReason ?? outcome.reason ?? outcome.parts ?? outcome.context) !== undefined

/** A changed copy. A spread that adds members is ten times slower in V8, and this runs for every pair that fails. */
export function amended(outcome: Outcome, changes: Partial<Outcome>): Outcome {
  return assign({}, outcome, changes)
}

/** The same verdict with another explanation, if there is one. */
function retold(outcome: Outcome, other: Outcome | undefined): Outcome {
  const { status, claim, actual, context } = outcome
  return other ? { ...other, status, claim, actual, context } : outcome
}

/** An outcome as a report should tell it. */
export const refined = (outcome: Outcome): Outcome => retold(outcome, outcome.refine?.())

/** An outcome as a message should tell it. */
export const forMessage = (outcome: Outcome): Outcome => retold(outcome, outcome.asShown?.() ?? outcome.refine?.())

/** The same verdict, as the one part of something larger. */
export function within(outcome: Outcome, path: readonly PropertyKey[], note?: Text): Outcome {
  if (outcome.status === 'match') return outcome
  const { status, count, limit } = outcome
  return { status, parts: [{ path, note, outcome }], count, limit }
}

/** Differences beyond this many are counted but not kept, which bounds the memory of a failure. */
export const MAX_KEPT_DIFFERENCES = 10_000

/** These many are always kept, as a long list that comes before them may turn out to be one difference. */
const MIN_KEPT_PARTS = 25

/** Gathers the parts that did not match, and combines them in three-valued logic. */
export class Faults {
  private readonly parts: Part[] = []
  private count = 0
  private limit: string | undefined
  private hasMismatch = false
  private hasInvalid = false

  add(outcome: Outcome, path: readonly PropertyKey[] = [], note?: Text): void {
    if (outcome.status === 'match') return
    if (outcome.status === 'mismatch') this.hasMismatch = true
    else this.hasInvalid = true
    this.limit ??= outcome.limit
    if (this.count < MAX_KEPT_DIFFERENCES || this.parts.length < MIN_KEPT_PARTS)
      this.parts.push({ path, note, outcome })
    this.count += outcome.count ?? 1
  }

  /** Whether further differences would change nothing but the count. */
  get isFull(): boolean {
    return this.hasMismatch && this.count >= MAX_KEPT_DIFFERENCES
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
    const { parts, count, limit } = this
    return { status, parts, count, limit: status === 'invalid' ? limit : undefined }
  }
}

/** A claim's verb phrase, for use inside another's. Never throws. */
export function phraseOf(claim: Claim): string {
  return clip(
    nestedText(() => claim.phrase()),
    roomFor('sentence', 500),
  )
}
