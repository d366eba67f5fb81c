// Calls a user's `match` function or predicate, and turns its answer into an outcome.

import { Ledger, type Watched } from '../outcome/ledger'
import { TOO_DEEP } from '../outcome/limits'
import { MATCH, MISMATCH, type Outcome, overLimit, threw } from '../outcome/outcome'
import { awaiting, type Ending, refusedPromise } from '../outcome/pauses'
import { currentLedger, currentRun } from '../outcome/run'
import { isVerdict, mistake } from '../outcome/verdict'
import type { Steps, Work } from '../outcome/work'
import { orThrown } from '../outcome/work'
import { print } from '../print/print'
import { apply, isArray, NativeSet } from '../runtime/intrinsics'
import { isThenable, silence } from '../values/guards'
import { brandOf, checkIn, outcomeIn, PARTS } from './brands'
import { overflowOf } from './check'
import type { PartAnswer } from './matcher-types'

/** Describes one role that a user's function can have, such as a predicate, and how its answers are read. */
export interface Answerer {
  /** What a failure calls it: "the predicate". */
  readonly role: string
  /**
   * Which of the results that the function makes, such as those of `part()` or `mismatch()`, it must also return.
   * Dropping one makes the verdict invalid. The default is 'parts'. See `Watched` in outcome/ledger.ts.
   */
  readonly watched?: Watched
  /** If set, a returned promise is never awaited. It is invalid, and this text is the advice. */
  readonly whyNoPromise?: string
  /**
   * Gives the outcome for a result that is not a usual answer, such as `undefined`. If it gives none, the result is
   * invalid.
   */
  readonly readOther?: (result: unknown) => Outcome | undefined
  /** Added to the failure if the result is not an answer. */
  readonly advice?: string
  readonly judgeThrow?: (thrown: unknown) => Outcome
}

/** What the result of `part`, `allParts` or `anyPart` holds internally. */
export interface Delegation {
  /** The answers that it combines. */
  readonly members: readonly unknown[]
  judge(answerer: Answerer): Work
}

/**
 * The result of `part` and its like. It is judged only after the user's function has returned it. It adds itself to the
 * ledger, which lists the answers that the function has made. That way we notice one that is not returned, as in
 * `part(…) && part(…)`.
 */
export class LazyAnswer implements PartAnswer {
  readonly [PARTS]: Delegation

  constructor(
    readonly answerKind: PartAnswer['answerKind'],
    delegation: Delegation,
  ) {
    this[PARTS] = delegation
    currentLedger()?.notePart(this)
  }
}

/**
 * Lets a built-in `match` function use an internal comparison, such as a call of `judge`, as one of its answers.
 * `start` begins that comparison, and is called only after `match` has returned.
 */
export const answerFromWork = (start: () => Work): PartAnswer =>
  new LazyAnswer('part', { members: [], judge: () => orThrown(start) })

export const WRITE_ASYNC_MATCHER = 'write it with defineAsyncMatcher, and apply it with toMeetAsync'

const delegationIn = (value: unknown): Delegation | undefined => brandOf(value, PARTS)

function adviceOn(result: unknown, { advice }: Answerer): string {
  if (checkIn(result)) return `the matcher ${print(result)} instead of applying it; return part([], subject, matcher)`
  if (advice) return `${print(result)} instead of a boolean; ${advice}`
  if (isArray(result)) return `the list ${print(result)}; to combine answers, return allParts(…) or anyPart(…)`
  return `${print(result)} instead of a boolean, mismatch() or invalid()`
}

/**
 * Turns the result of a user's function into an outcome. A result that is not an answer is invalid, even if it is
 * truthy.
 */
export function interpret(result: unknown, answerer: Answerer, ledger?: Ledger): Work {
  if (ledger && !ledger.isSettledBy(result) && !isThenable(result) && !isArray(result))
    return audit(ledger, result, answerer)
  if (typeof result === 'boolean') return result ? MATCH : MISMATCH
  if (isVerdict(result)) return result
  const known = delegationIn(result)?.judge(answerer) ?? outcomeIn(result) ?? answerer.readOther?.(result)
  if (known) return known
  if (isThenable(result)) return whenFulfilled(result, answerer, (value) => interpret(value, answerer, ledger))
  return mistake(() => `${answerer.role} returned ${adviceOn(result, answerer)}`)
}

function whenFulfilled(promise: PromiseLike<unknown>, answerer: Answerer, next: (value: unknown) => Work): Work {
  const fault = `${answerer.role} returned a promise, but it has to answer at once`
  if (answerer.whyNoPromise) {
    silence(promise)
    return mistake(`${fault}; ${answerer.whyNoPromise}`)
  }
  const settle = ({ ending, value }: Ending): Work =>
    ending === 'threw' ? outcomeOfThrow(value, answerer) : next(value)
  return awaiting(promise, settle, refusedPromise(fault))
}

/** Adds a result to `answers`, together with every answer inside it, as in `allParts([…])`. */
function addAnswersIn(result: unknown, answers: Set<unknown>): void {
  const queue = [result]
  for (const answer of queue) {
    if (answers.has(answer)) continue
    answers.add(answer)
    for (const member of delegationIn(answer)?.members ?? []) queue.push(member)
  }
}

/** Like `interpret`, but invalid if the function made an answer that its result does not include. */
function audit(ledger: Ledger, result: unknown, answerer: Answerer): Work {
  const returned = new NativeSet<unknown>()
  addAnswersIn(result, returned)
  const limit = ledger.ignoredLimit(returned)
  if (limit) return overLimit(limit)
  return ledger.hasDropped(returned) ? auditPromised(ledger, result, returned, answerer) : interpret(result, answerer)
}

/**
 * Handles a function that made an answer which its result does not seem to include. That answer may be inside a
 * promise, as in `allParts(list.map(async (item) => part(…)))`. So the promises in the result are awaited. Then the
 * ledger, the list of the answers that were made, is checked again.
 */
function* auditPromised(ledger: Ledger, result: unknown, returned: Set<unknown>, answerer: Answerer): Steps {
  // `add` puts more answers into `returned`, and this loop reaches those too.
  for (const answer of returned) {
    if (!isThenable(answer)) continue
    const add = (value: unknown): Work => {
      addAnswersIn(value, returned)
      return MATCH
    }
    const outcome = yield whenFulfilled(answer, answerer, add)
    if (outcome.status !== 'match') return outcome
  }
  if (!ledger.hasDropped(returned)) return interpret(result, answerer)
  return mistake(
    `${answerer.role} made an answer and did not return it. An answer is an object, which &&, || and every() take for true; combine answers with allParts(…) or anyPart(…)`,
  )
}

function outcomeOfThrow(thrown: unknown, { judgeThrow, role }: Answerer): Outcome {
  currentRun().ledger = undefined
  return overflowOf(thrown) ?? judgeThrow?.(thrown) ?? threw(thrown, role)
}

function outcomeOfResult(result: unknown, answerer: Answerer, ledger: Ledger): Work {
  const run = currentRun()
  run.ledger = undefined
  // An inner matcher hit the nesting limit, so the function's result cannot be trusted.
  if (run.isTooDeep) return overLimit(TOO_DEEP)
  return interpret(result, answerer, ledger)
}

/**
 * Calls a user's function, and reads its answer. Keep this function small: a recursive matcher has it on the call stack
 * once per level.
 */
export function answerOf(answer: (...args: never) => unknown, args: readonly unknown[], answerer: Answerer): Work {
  const ledger = new Ledger(answerer.watched ?? 'parts')
  currentRun().ledger = ledger
  try {
    return outcomeOfResult(apply(answer, undefined, args), answerer, ledger)
  } catch (thrown) {
    return outcomeOfThrow(thrown, answerer)
  }
}
