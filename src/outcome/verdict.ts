import { print } from '../print/print'
import { roomFor } from '../print/room'
import { leftOut, oneLine } from '../print/strings'
import { assign, freeze, isArray } from '../runtime/intrinsics'
import { isObject } from '../values/guards'
import type { Outcome, Status, Text } from './outcome'
import { currentLedger } from './run'
import { worded } from './wording'

/** What `mismatch()` and `invalid()` return. */
export interface Verdict {
  readonly status: 'mismatch' | 'invalid'
  readonly reason: string
}

/** What `matched()` returns. */
export interface Match {
  readonly status: 'match'
  readonly reason: string
}

/** One line, a list of lines, or a function that gives either and is called only when the reason is shown. */
export type Reason = string | readonly string[] | (() => string | readonly string[])

/**
 * Marks a verdict. It is a `Symbol.for`, so that the CommonJS and ESM copies of this package know each other's
 * verdicts.
 */
const VERDICT = Symbol.for('nimble-matchers.verdict')

function textOfLines(given: unknown, splitsLines: boolean): string {
  const all = (isArray(given) ? given : [given]).map((line) => (typeof line === 'string' ? line : print(line)))
  const lines = splitsLines ? all.flatMap((line) => line.split(/\r?\n/)) : all
  // A reason may hold a diff that was already shortened to fit the message. So that it is not cut a second time, a
  // reason may have more lines than other lists.
  const shown = lines.slice(0, 2 * roomFor('lines', 20) + 10).map(oneLine)
  return [...shown, ...(lines.length > shown.length ? [leftOut(lines.length - shown.length, 'line')] : [])].join('\n')
}

/** Each subclass also implements `Outcome`, so what a user's matcher returns needs no conversion. */
abstract class BrandedVerdict {
  get [VERDICT](): true {
    return true
  }
}

class PlainVerdict<Kind extends Status> extends BrandedVerdict implements Outcome {
  constructor(
    readonly status: Kind,
    readonly reason: string,
  ) {
    super()
  }
}

class LazyVerdict<Kind extends Status> extends BrandedVerdict implements Outcome {
  constructor(
    readonly status: Kind,
    readonly lazyReason: () => string,
  ) {
    super()
  }

  get reason(): string {
    return this.lazyReason()
  }
}

/**
 * Checks the type of a reason, and returns a function that makes its text. `caller` is named in the error for a bad
 * one.
 */
export function wordingOf(reason: unknown, caller: string, { splitsLines = false } = {}): () => string {
  const isLines = isArray(reason) && reason.every((line) => typeof line === 'string')
  if (typeof reason !== 'function' && typeof reason !== 'string' && !isLines) {
    throw new TypeError(
      `${caller}: the reason must be a string, a list of lines or a function that gives one, but it is ${print(reason)}`,
    )
  }
  return () => worded(() => textOfLines(typeof reason === 'function' ? reason() : reason, splitsLines))
}

function verdict<Kind extends Status>(status: Kind, reason: Reason, caller: string): { status: Kind; reason: string } {
  const made =
    typeof reason === 'string' ? new PlainVerdict(status, reason) : new LazyVerdict(status, wordingOf(reason, caller))
  // The ledger records the verdicts that a user's function makes, to notice one that it does not return. A match is not
  // recorded. Every verdict is a truthy object, so `&&` and `||` treat a match correctly, and a mismatch wrongly.
  if (status !== 'match') currentLedger()?.noteVerdict(made)
  return freeze(made)
}

/** Says that the subject matches, and why. The reason is shown if the assertion fails under `.not`. */
export function matched(reason: Reason): Match {
  return verdict('match', reason, 'matched')
}

/** Says that the subject does not match, and why. Return it from a `match` function or a predicate. */
export function mismatch(reason: Reason = ''): Verdict {
  return verdict('mismatch', reason, 'mismatch')
}

/** Says that the subject cannot be judged, and why. The assertion then fails with and without `.not`. */
export function invalid(reason: Reason = 'the matcher cannot judge it'): Verdict {
  return verdict('invalid', reason, 'invalid')
}

/**
 * Lets a built-in `match` function return an internal outcome, with all its fields, such as the two sides of a diff.
 */
export const asVerdict = (outcome: Outcome): Verdict | Match =>
  assign(new PlainVerdict(outcome.status, ''), outcome) as unknown as Verdict | Match

/** The invalid verdict for a mistake in the test, as opposed to a subject of the wrong kind. */
export const mistake = (reason: Text): Verdict => asVerdict({ status: 'invalid', reason, blames: 'test' }) as Verdict

export function isVerdict(value: unknown): value is Verdict | Match {
  return isObject(value) && VERDICT in value && value[VERDICT] === true
}
