import { judgeLikelyIntent } from '../../compare/likely-intent'
import { Matches } from '../../outcome/matches'
import { Faults, type Outcome, type Status } from '../../outcome/outcome'
import { isNamed } from '../../outcome/run'
import type { Verdict } from '../../outcome/verdict'
import { andThen, type Steps, type Work } from '../../outcome/work'
import { type Answerer, interpret, LazyAnswer } from '../answers'
import { judge } from '../check'
import type { Answer, PartAnswer } from '../matcher-types'
import { checkFor } from '../nesting'

// Helpers for built-in matchers whose answer depends on the verdict of another answer. A user would call `evaluate` for
// that, but `evaluate` cannot await.

/** Judges `first`, and passes its verdict to `next`. If `next` returns an answer, that replaces the first. */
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

/**
 * Judges an answer. After a mismatch it calls `findSlip`, which looks for a mistake in the test that explains the
 * mismatch. If that returns an invalid verdict, the verdict replaces the mismatch.
 */
export const unlessSlip = (answer: Answer, findSlip: () => Verdict | undefined): PartAnswer =>
  followUp(answer, (status) => (status === 'mismatch' ? findSlip() : undefined))

/** Like `allParts`, but it makes the answers one at a time, and stops at the first mismatch. */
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

/** The values that a test may have meant to check instead of the subject, and the advice to give if one matches. */
export interface OtherIntent {
  readonly candidates: Iterable<unknown>
  readonly condition: unknown
  readonly advice: string
}

/**
 * Judges an answer, and then checks what the test probably meant, as `findIntent` gives it. If that matches, the
 * verdict is invalid. The second check is made only on a value that the test points at directly. It is skipped for an
 * item that a search, such as that of `contain`, is only trying.
 */
export function unlessLikelyIntent(
  answer: Answer,
  subject: unknown,
  findIntent: (status: Status) => OtherIntent | undefined,
): PartAnswer {
  const reconsider = (outcome: Outcome): Work => {
    const intent = outcome.status !== 'invalid' && isNamed(subject) && findIntent(outcome.status)
    if (!intent) return outcome
    const check = checkFor(intent.condition)
    return judgeLikelyIntent({ ...intent, test: (candidate) => judge(check, candidate) }, outcome)
  }
  return new LazyAnswer('part', {
    members: [answer],
    judge: (answerer) => andThen(interpret(answer, answerer), reconsider),
  })
}
