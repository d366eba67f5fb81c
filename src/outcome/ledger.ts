/**
 * Which results a user's function must return once it has made them. 'parts' means the results of `part()`. 'parts and
 * evaluations' adds the failed results of `evaluate()`. 'every answer' also adds the results of `mismatch()` and
 * `invalid()`.
 *
 * The match function of a matcher that has a name is held to 'every answer'. A predicate, a prerequisite or a matcher
 * with no name is watched less strictly, because it may rightly call `mismatch()` twice and return one of the results.
 */
export type Watched = 'parts' | 'parts and evaluations' | 'every answer'

/**
 * Records the results of `part()`, `mismatch()`, `invalid()` and `evaluate()` that a user's function makes while it
 * runs.
 *
 * Those results are objects, and so are truthy: `part(…) && part(…)` would ignore a failure of the first. The ledger
 * finds a result that was made and not returned, and the matcher is then invalid instead of passing.
 */
export class Ledger {
  /**
   * Whether the user's function read a field of a result of `evaluate()`. If it did, it evidently knows that those
   * results are objects and not booleans. `hasDropped` then lets it leave a failed one unreturned.
   */
  hasReadEvaluation = false
  private readonly answers: object[] = []
  private readonly failedEvaluations: (readonly [evaluation: object, limit: string | undefined])[] = []

  constructor(private readonly watched: Watched) {}

  notePart(part: object): void {
    this.answers.push(part)
  }

  noteVerdict(verdict: object): void {
    if (this.watched === 'every answer') this.answers.push(verdict)
  }

  noteFailedEvaluation(evaluation: object, limit: string | undefined): void {
    if (this.watched !== 'parts' || limit) this.failedEvaluations.push([evaluation, limit])
  }

  /**
   * Whether the function made no answer other than the one it returned. That is the usual case, and it needs no search.
   */
  isSettledBy(result: unknown): boolean {
    const { answers } = this
    return (
      this.failedEvaluations.length === 0 && (answers.length === 0 || (answers.length === 1 && answers[0] === result))
    )
  }

  /** The limit that a call of `evaluate()` ran into, if the function did not return that result. */
  ignoredLimit(returned: ReadonlySet<unknown>): string | undefined {
    return this.failedEvaluations.find(([evaluation, limit]) => limit && !returned.has(evaluation))?.[1]
  }

  hasDropped(returned: ReadonlySet<unknown>): boolean {
    if (this.answers.some((answer) => !returned.has(answer))) return true
    return !this.hasReadEvaluation && this.failedEvaluations.some(([evaluation]) => !returned.has(evaluation))
  }
}
