import { print } from '../print/print'
import { oneLine, plural } from '../print/strings'
import { freeze, isArray } from '../runtime/intrinsics'
import { isObject } from '../values/guards'
import type { Outcome } from './outcome'
import { currentLedger } from './run'
import { worded } from './wording'

/** What `mismatch()` and `invalid()` return. */
export interface Verdict {
  readonly status: 'mismatch' | 'invalid'
  readonly reason: string
}

/** One line, a list of lines, or a function that gives either and is called only when the reason is shown. */
export type Reason = string | readonly string[] | (() => string | readonly string[])

/** Registered, so that the CommonJS and ESM copies know each other's verdicts. */
const VERDICT = Symbol.for('nimble-matchers.verdict')

/** No message has room for more lines than this, so the rest of a reason is only counted. */
const MAX_REASON_LINES = 50

function textOfLines(given: unknown): string {
  const lines = isArray(given) ? given : [given]
  const shown = lines.slice(0, MAX_REASON_LINES).map((line) => oneLine(typeof line === 'string' ? line : print(line)))
  if (lines.length > shown.length) shown.push(`… ${plural(lines.length - shown.length, 'more line')}`)
  return shown.join('\n')
}

/** A verdict is also an outcome, so the engine takes it as it is. */
abstract class BrandedVerdict {
  get [VERDICT](): true {
    return true
  }
}

class PlainVerdict extends BrandedVerdict implements Verdict, Outcome {
  constructor(
    readonly status: Verdict['status'],
    readonly reason: string,
  ) {
    super()
  }
}

class LazyVerdict extends BrandedVerdict implements Verdict, Outcome {
  constructor(
    readonly status: Verdict['status'],
    readonly lazyReason: () => string,
  ) {
    super()
  }

  get reason(): string {
    return this.lazyReason()
  }
}

function noted(verdict: Verdict): Verdict {
  currentLedger()?.noteVerdict(verdict)
  return freeze(verdict)
}

function verdict(status: Verdict['status'], reason: Reason): Verdict {
  if (typeof reason === 'string') return noted(new PlainVerdict(status, reason))
  if (typeof reason !== 'function' && !(isArray(reason) && reason.every((line) => typeof line === 'string'))) {
    throw new TypeError(
      `${status}: the reason must be a string, a list of lines or a function that gives one, but it is ${print(reason)}`,
    )
  }
  return noted(
    new LazyVerdict(status, () => worded(() => textOfLines(typeof reason === 'function' ? reason() : reason))),
  )
}

/** Says that the subject does not match, and why. Return it from a `match` function or a predicate. */
export function mismatch(reason: Reason = ''): Verdict {
  return verdict('mismatch', reason)
}

/** Says that the subject cannot be judged, and why. The assertion then fails with and without `.not`. */
export function invalid(reason: Reason = 'the matcher cannot judge it'): Verdict {
  return verdict('invalid', reason)
}

export function isVerdict(value: unknown): value is Verdict {
  return isObject(value) && VERDICT in value && value[VERDICT] === true
}
