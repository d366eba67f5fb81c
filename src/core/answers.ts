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

/** A function of the user's that gives answers. */
export interface Answerer {
  /** What a failure calls it: "the predicate". */
  readonly role: string
  /** Left out, only its parts may not be dropped. */
  readonly watched?: Watched
  /** Why a promise from it is never waited for, if that is so. */
  readonly whyNoPromise?: string
  /** The outcome of a result that is none of the usual answers, if it has one. */
  readonly readOther?: (result: unknown) => Outcome | undefined
  readonly judgeThrow?: (thrown: unknown) => Outcome
}

/** The working inside of what `part`, `allParts` and `anyPart` return. */
export interface Delegation {
  /** The answers that it combines. */
  readonly members: readonly unknown[]
  judge(answerer: Answerer): Work
}

/** An answer that is judged only once it has been returned. The ledger knows of it, so that it cannot be dropped. */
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

/** Lets a built-in `match` function return the engine's work among its answers. The work starts once `match` has returned. */
export const answerFromWork = (start: () => Work): PartAnswer =>
  new LazyAnswer('part', { members: [], judge: () => orThrown(start) })

export const WRITE_ASYNC_MATCHER = 'write it with defineAsyncMatcher, and apply it with toMeetAsync'

const delegationIn = (value: unknown): Delegation | undefined => brandOf(value, PARTS)

function adviceOn(result: unknown): string {
  if (checkIn(result)) return `the matcher ${print(result)} instead of applying it; return part([], subject, matcher)`
  if (isArray(result)) return `the list ${print(result)}; to combine answers, return allParts(…) or anyPart(…)`
  return `${print(result)} instead of a boolean, mismatch() or invalid()`
}

/** Reads what a user's function returned. What is no answer is invalid, however truthy. */
export function interpret(result: unknown, answerer: Answerer, ledger?: Ledger): Work {
  if (ledger && !ledger.isSettledBy(result) && !isThenable(result) && !isArray(result))
    return audit(ledger, result, answerer)
  if (typeof result === 'boolean') return result ? MATCH : MISMATCH
  if (isVerdict(result)) return result
  const known = delegationIn(result)?.judge(answerer) ?? outcomeIn(result) ?? answerer.readOther?.(result)
  if (known) return known
  if (isThenable(result)) return whenFulfilled(result, answerer, (value) => interpret(value, answerer, ledger))
  return mistake(() => `${answerer.role} returned ${adviceOn(result)}`)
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

/** Adds a result to some answers, with every answer that it combines. */
function addAnswersIn(result: unknown, answers: Set<unknown>): void {
  const queue = [result]
  for (const answer of queue) {
    if (answers.has(answer)) continue
    answers.add(answer)
    for (const member of delegationIn(answer)?.members ?? []) queue.push(member)
  }
}

/** Reads a result, unless the function has dropped an answer. */
function audit(ledger: Ledger, result: unknown, answerer: Answerer): Work {
  const returned = new NativeSet<unknown>()
  addAnswersIn(result, returned)
  const limit = ledger.ignoredLimit(returned)
  if (limit) return overLimit(limit)
  return ledger.hasDropped(returned) ? auditPromised(ledger, result, returned, answerer) : interpret(result, answerer)
}

/** A part that seems dropped may be inside a promise, as in `allParts(list.map(async (item) => part(…)))`. */
function* auditPromised(ledger: Ledger, result: unknown, returned: Set<unknown>, answerer: Answerer): Steps {
  // The loop also visits the answers that it adds.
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
  // Whatever the function made of a recursion that was cut off, it is no verdict.
  if (run.isTooDeep) return overLimit(TOO_DEEP)
  return interpret(result, answerer, ledger)
}

/** Calls a user's function and reads its answer. It is on the call stack at each level of a recursion, so it is small. */
export function answerOf(answer: (...args: never) => unknown, args: readonly unknown[], answerer: Answerer): Work {
  const ledger = new Ledger(answerer.watched ?? 'parts')
  currentRun().ledger = ledger
  try {
    return outcomeOfResult(apply(answer, undefined, args), answerer, ledger)
  } catch (thrown) {
    return outcomeOfThrow(thrown, answerer)
  }
}
