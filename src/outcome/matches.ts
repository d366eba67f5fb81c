import { nestedText, print, printPath } from '../print/print'
import { isExplained, type Outcome, reasonOf, type Text, textOf, within } from './outcome'

// What a match says of itself. It is read only when an assertion fails under `.not`.

/** Of several parts that all matched, a failure shows this many. */
export const MAX_SHOWN = 3

/** The match of a piece of the subject, which shows that piece by its path or its label. */
export function matchedAt(outcome: Outcome, path: readonly PropertyKey[], value: unknown, label?: Text): Outcome {
  const reason = (): string => {
    const place = [printPath(path), textOf(label)].filter(Boolean).join(': ')
    const shown = print(value)
    const detail = nestedText(() => reasonOf(outcome))
    return `${place} is ${shown}${detail && `\n${detail}`}`
  }
  return { status: 'match', reason, context: outcome.context }
}

/** Any verdict on a piece of the subject, as that of the subject. */
export const locatedAt = (outcome: Outcome, path: readonly PropertyKey[], value: unknown, label?: Text): Outcome =>
  outcome.status === 'match' ? matchedAt(outcome, path, value, label) : within(outcome, path, label)

/** Gathers what the first few of some matches say. */
export class Matches {
  private readonly explained: Outcome[] = []

  add(outcome: Outcome): Outcome {
    if (outcome.status === 'match' && this.explained.length < MAX_SHOWN && isExplained(outcome))
      this.explained.push(outcome)
    return outcome
  }

  /** As `add`, for the outcome on a piece of the subject. */
  addAt(outcome: Outcome, path: readonly PropertyKey[], value: unknown): Outcome {
    if (outcome.status === 'match' && this.explained.length < MAX_SHOWN) this.add(matchedAt(outcome, path, value))
    return outcome
  }

  /** The verdict on all the parts. If it is a match, it says what they said. */
  explain(outcome: Outcome): Outcome {
    const { explained } = this
    if (outcome.status !== 'match' || explained.length === 0) return outcome
    return {
      status: 'match',
      reason: () => explained.map(reasonOf).filter(Boolean).join('\n'),
      context: () => explained.flatMap(({ context }) => context?.() ?? []),
    }
  }
}
