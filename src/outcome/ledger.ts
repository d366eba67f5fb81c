/**
 * Which answers may not be dropped. A predicate, a prerequisite or a definition with no name may rightly make two verdicts
 * and return one.
 */
export type Watched = 'parts' | 'parts and evaluations' | 'every answer'

/**
 * The answers that a user's function makes while it runs. Answers are objects, and so truthy: `part(…) && part(…)` would
 * ignore the first. The ledger finds those that were made and not returned.
 */
export class Ledger {
  /** Whether the function read any evaluation, which shows that it does not take them for booleans. */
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

  /** Whether the result is all that was made, which is the usual case and needs no search. */
  isSettledBy(result: unknown): boolean {
    const { answers } = this
    return (
      this.failedEvaluations.length === 0 && (answers.length === 0 || (answers.length === 1 && answers[0] === result))
    )
  }

  /** The limit that an evaluation ran into, if the function went on as if that were a verdict. */
  ignoredLimit(returned: ReadonlySet<unknown>): string | undefined {
    return this.failedEvaluations.find(([evaluation, limit]) => limit && !returned.has(evaluation))?.[1]
  }

  hasDropped(returned: ReadonlySet<unknown>): boolean {
    if (this.answers.some((answer) => !returned.has(answer))) return true
    return !this.hasReadEvaluation && this.failedEvaluations.some(([evaluation]) => !returned.has(evaluation))
  }
}
