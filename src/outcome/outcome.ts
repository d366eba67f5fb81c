import { alignedDifference, contrast } from '../print/contrast'
import { guarded, nestedText } from '../print/print'
import { roomFor } from '../print/room'
import { clip, oneLine } from '../print/strings'
import { printThrown } from '../print/thrown'
import { assign } from '../runtime/intrinsics'
import { limitOf } from '../values/limit-error'
import { originOf } from '../values/origin'

/** The three verdicts. `invalid` means that the subject could not be judged. */
export type Status = 'match' | 'mismatch' | 'invalid'

/** A text, or a function that makes it when it is read. With a function, a passing test builds no message. */
export type Text = string | (() => string)

export interface Fact {
  readonly label: string
  readonly text: string
}

/** What a matcher asked for, in words. */
export interface Claim {
  /** A verb phrase: "be a kind of Dog". */
  phrase(): string
  /**
   * A short phrase such as "have the given properties". It replaces `phrase` when the differences are listed below it.
   */
  headline?(): string | undefined
  /** Whether this matcher has to be awaited. It says nothing about the matchers nested in it. */
  readonly isAsync?: boolean
  /** The matcher's printed name, such as `beKindOf(Dog)`. */
  label?(): string
  /** Wording that the matcher's author wants instead of ours. */
  wording?(actual: unknown, negated: boolean): string | undefined
}

export interface Part {
  readonly path: readonly PropertyKey[]
  /** Words to put before each difference in this part, such as "its size". */
  readonly note?: Text
  /** Set if the path starts with the name of a header or the like. That name is printed as `['etag']`. */
  readonly isEntry?: boolean
  readonly outcome: Outcome
}

/** The `before` of an item that is missing from an unordered list. It has no index, so a diff shows it last. */
export const AT_END = Number.POSITIVE_INFINITY

/** The two values that are not equal. A missing property has no `actual`, and an extra one has no `expected`. */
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
   * For an invalid outcome: who is at fault. `test` is a mistake in the test, or a callback that threw. `description`
   * is a mistake in what was given to `conformTo`. It is not set if the subject is just of the wrong kind.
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
  /**
   * Gives a better explanation of the same mismatch, such as "one item was inserted". It is slow, so it is not called
   * when the assertion passes.
   */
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
  /**
   * Labelled lines, such as `Missing:`, that a message shows in place of `parts`. The function is given `list`, which
   * turns the first few differences of an outcome into text.
   */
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
  /**
   * The changes that would make the subject match. A diff uses them in place of `parts` where `parts` would show one
   * item twice. In an any-order match, for example, an item can be both extra and the closest to a missing one.
   */
  readonly edits?: (most: number) => readonly Part[]
}

/**
 * The result of a matcher or a comparison. It is a tree, and its leaves are the differences.
 *
 * The fields of the four interfaces above are all in one flat object, because other installed versions of this package
 * read them there.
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
    reason: () => alignedDifference(actual, expected),
    summary: () => contrast(actual, expected),
    sides: { actual, expected },
  }
}

/** The `From:` line of a failure, which says where an error was thrown. Its text is empty if the value is no error. */
export const originFact = (error: unknown): Fact => ({
  label: 'From',
  text: guarded(() => originOf(error).map(oneLine).join('\n')),
})

/** The invalid outcome for when the user's code, such as a getter, throws while a matcher runs. */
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

/** Gives the text. If making it throws, as a user's getter may, it gives a note of that error instead. */
export function textOf(text: Text | undefined): string {
  return typeof text === 'function' ? guarded(text) : (text ?? '')
}

/** An outcome's reason as text. A plain string may come from a user, so its line breaks are escaped. */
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

/**
 * A copy of an outcome with some fields changed. A spread that adds fields is ten times slower in V8, and this is
 * called for every pair of values that differ.
 */
export function amended(outcome: Outcome, changes: Partial<Outcome>): Outcome {
  return assign({}, outcome, changes)
}

/** Keeps the verdict of `outcome`, and takes the explanation from `other` if that is given. */
function retold(outcome: Outcome, other: Outcome | undefined): Outcome {
  const { status, claim, actual, context } = outcome
  return other ? { ...other, status, claim, actual, context } : outcome
}

/** The outcome with its best explanation, for `evaluate` and for an editor's diff. */
export const refined = (outcome: Outcome): Outcome => retold(outcome, outcome.refine?.())

/** The outcome with its best explanation, for a failure message. */
export const forMessage = (outcome: Outcome): Outcome => retold(outcome, outcome.asShown?.() ?? outcome.refine?.())

/** Wraps a failure so that it is reported at this path. A match is returned as it is. */
export function within(outcome: Outcome, path: readonly PropertyKey[], note?: Text): Outcome {
  if (outcome.status === 'match') return outcome
  const { status, count, limit } = outcome
  return { status, parts: [{ path, note, outcome }], count, limit }
}

/** Differences beyond this many are counted but not kept, which bounds the memory of a failure. */
export const MAX_KEPT_DIFFERENCES = 10_000

/**
 * At least this many parts are kept, even when there are more than `MAX_KEPT_DIFFERENCES` differences. One long list
 * can reach that count alone, if an inserted item shifts all the others. The message may later report that list as a
 * single inserted item, and then has room for the parts after it.
 */
const MIN_KEPT_PARTS = 25

/** Collects the parts that did not match, and combines their verdicts into one. */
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

  /** The verdict when every part had to match. One mismatch decides it, even if other parts are invalid. */
  all(): Outcome {
    return this.count === 0 ? MATCH : this.as(this.hasMismatch ? 'mismatch' : 'invalid')
  }

  /**
   * The verdict when any one part had to match, and none did. It is invalid if a part is, as that part might have
   * matched.
   */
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
