import { judgeSecondReading } from '../../compare/second-readings'
import { Matches } from '../../outcome/matches'
import { Faults, type Outcome, type Status } from '../../outcome/outcome'
import { isNamed } from '../../outcome/run'
import type { Verdict } from '../../outcome/verdict'
import { andThen, type Steps, type Work } from '../../outcome/work'
import { type Answerer, interpret, LazyAnswer } from '../answers'
import { judge } from '../check'
import type { Answer, PartAnswer } from '../matcher-types'
import { checkFor } from '../nesting'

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

/** Values that a condition may have been meant for, and what to write if it was. */
export interface OtherReading {
  readonly candidates: Iterable<unknown>
  readonly condition: unknown
  readonly advice: string
}

/** The same answer, unless it is on a subject that the test names, and has a second reading that matches. */
export function unlessSecondReading(
  answer: Answer,
  subject: unknown,
  findReading: (status: Status) => OtherReading | undefined,
): PartAnswer {
  const reconsider = (outcome: Outcome): Work => {
    const reading = outcome.status !== 'invalid' && isNamed(subject) && findReading(outcome.status)
    if (!reading) return outcome
    const check = checkFor(reading.condition)
    return judgeSecondReading({ ...reading, test: (candidate) => judge(check, candidate) }, outcome)
  }
  return new LazyAnswer('part', {
    members: [answer],
    judge: (answerer) => andThen(interpret(answer, answerer), reconsider),
  })
}
