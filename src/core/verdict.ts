import { MATCH, MISMATCH, type Outcome, unjudged } from '../outcome/outcome'
import { print } from '../print/print'
import { oneLine } from '../print/strings'
import { isThenable, silence } from '../values/guards'
import { checkIn, OUTCOME, outcomeIn } from './brands'

/** What `mismatch()` and `invalid()` return. */
export interface Verdict {
  readonly status: 'mismatch' | 'invalid'
  readonly reason: string
}

function verdict(status: Verdict['status'], reason: string): Verdict {
  if (typeof reason !== 'string')
    throw new TypeError(`${status}: the reason must be a string, but it is ${print(reason)}`)
  const outcome: Outcome = { status, reason: () => oneLine(reason) }
  return Object.freeze(Object.defineProperty({ status, reason }, OUTCOME, { value: outcome }))
}

/** Says that the subject does not match, and why. Return it from a `match` function or a predicate. */
export function mismatch(reason = ''): Verdict {
  return verdict('mismatch', reason)
}

/** Says that the subject cannot be judged, and why. The assertion then fails with and without `.not`. */
export function invalid(reason = 'the matcher cannot judge it'): Verdict {
  return verdict('invalid', reason)
}

/** Reads what a user's function returned. Anything but a boolean or a verdict is invalid, however truthy. */
export function interpret(result: unknown, source: string): Outcome {
  if (typeof result === 'boolean') return result ? MATCH : MISMATCH
  const outcome = outcomeIn(result)
  if (outcome) return outcome
  if (isThenable(result)) {
    silence(result)
    return unjudged(`${source} returned a promise, but it has to answer at once`)
  }
  if (checkIn(result)) return unjudged(() => `${source} returned the matcher ${print(result)} instead of applying it`)
  return unjudged(() => `${source} returned ${print(result)} instead of a boolean, mismatch() or invalid()`)
}
