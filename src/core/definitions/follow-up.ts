import { Matches } from '../../outcome/matches'
import { Faults, type Status } from '../../outcome/outcome'
import type { Verdict } from '../../outcome/verdict'
import { andThen, type Steps } from '../../outcome/work'
import { type Answerer, interpret, LazyAnswer } from '../answers'
import type { Answer, PartAnswer } from '../matcher-types'

// Answers that depend on the verdict of another. A user's matcher gets the same from `evaluate`, but these can also wait.

/** The answer that `next` gives for the verdict of the first. If it gives none, the first stands. */
export function followUp(first: Answer, next: (status: Status) => Answer | undefined): PartAnswer {
  return new LazyAnswer('part', {
    members: [first],
    judge: (answerer) =>
      andThen(interpret(first, answerer), (outcome) => {
        const answer = next(outcome.status)
        return answer === undefined ? outcome : interpret(answer, answerer)
      }),
  })
}

/** The same answer, unless it is a mismatch that a slip explains. */
export const unlessSlip = (answer: Answer, findSlip: () => Verdict | undefined): PartAnswer =>
  followUp(answer, (status) => (status === 'mismatch' ? findSlip() : undefined))

/** As `allParts`, but each answer is made only if none before it was a mismatch. */
export function untilMismatch(count: number, answerAt: (index: number) => Answer): PartAnswer {
  function* judgeInTurn(answerer: Answerer): Steps {
    const [faults, matches] = [new Faults(), new Matches()]
    for (let index = 0; index < count; index++) {
      const outcome = matches.add(yield interpret(answerAt(index), answerer))
      faults.add(outcome)
      if (outcome.status === 'mismatch') break
    }
    return matches.explain(faults.all())
  }
  return new LazyAnswer('allParts', { members: [], judge: judgeInTurn })
}
