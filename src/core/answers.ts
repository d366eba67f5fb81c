import { MATCH, MISMATCH, type Outcome, threw } from '../outcome/outcome'
import { invalid, isVerdict } from '../outcome/verdict'
import type { Work } from '../outcome/work'
import { print } from '../print/print'
import { isThenable, silence } from '../values/guards'
import { checkIn, outcomeIn } from './brands'

/** A function of the user's that gives answers. */
export interface Answerer {
  /** What a failure calls it: "the predicate". */
  readonly role: string
  /** Whether it is the `match` of a definition with a name. */
  readonly isNamed?: boolean
}

/** Calls a user's function and reads its answer. Never throws. */
export function answerOf(call: () => unknown, { role }: Answerer): Work {
  try {
    return interpret(call(), role)
  } catch (thrown) {
    return threw(thrown, role)
  }
}

/** Reads what a user's function returned. Anything but a boolean or a verdict is invalid, however truthy. */
export function interpret(result: unknown, source: string): Outcome {
  if (typeof result === 'boolean') return result ? MATCH : MISMATCH
  if (isVerdict(result)) return result
  const outcome = outcomeIn(result)
  if (outcome) return outcome
  if (isThenable(result)) {
    silence(result)
    return invalid(`${source} returned a promise, but it has to answer at once`)
  }
  if (checkIn(result)) return invalid(() => `${source} returned the matcher ${print(result)} instead of applying it`)
  return invalid(() => `${source} returned ${print(result)} instead of a boolean, mismatch() or invalid()`)
}
