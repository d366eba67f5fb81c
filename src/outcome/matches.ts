// Explains why a subject matched. The explanation is shown only when an assertion fails under `.not`.

import { nestedText, print, printPath } from '../print/print'
import { isExplained, type Outcome, reasonOf, type Text, textOf, within } from './outcome'

/** A failure under `.not` shows at most this many of the parts that matched. */
export const MAX_SHOWN = 3

/** Turns the match of a piece of the subject into one that names the piece, as in ".total is 12". */
export function matchedAt(outcome: Outcome, path: readonly PropertyKey[], value: unknown, label?: Text): Outcome {
  const reason = (): string => {
    const place = [printPath(path), textOf(label)].filter(Boolean).join(': ')
    const shown = print(value)
    const detail = nestedText(() => reasonOf(outcome))
    return `${place} is ${shown}${detail && `\n${detail}`}`
  }
  return { status: 'match', reason, context: outcome.context }
}

/** Turns the outcome for a piece of the subject into an outcome for the subject, with the path to that piece. */
export const locatedAt = (outcome: Outcome, path: readonly PropertyKey[], value: unknown, label?: Text): Outcome =>
  outcome.status === 'match' ? matchedAt(outcome, path, value, label) : within(outcome, path, label)

/** Collects the reasons of the first few parts that matched. */
export class Matches {
  private readonly explained: Outcome[] = []

  add(outcome: Outcome): Outcome {
    if (outcome.status === 'match' && this.explained.length < MAX_SHOWN && isExplained(outcome))
      this.explained.push(outcome)
    return outcome
  }

  /** Like `add`, and the reason also names the piece of the subject that matched. */
  addAt(outcome: Outcome, path: readonly PropertyKey[], value: unknown): Outcome {
    if (outcome.status === 'match' && this.explained.length < MAX_SHOWN) this.add(matchedAt(outcome, path, value))
    return outcome
  }

  /** Takes the outcome for the whole subject. If that is a match, the collected reasons become its reason. */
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
