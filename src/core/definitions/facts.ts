import { amended, type Fact, type Outcome } from '../../outcome/outcome'
import { type Reason, wordingOf } from '../../outcome/verdict'
import { andThen } from '../../outcome/work'
import { isPlainObject } from '../../values/guards'
import { interpret, LazyAnswer } from '../answers'
import { aSubject, type Reader, readArguments, reject } from '../arguments'
import type { Answer, PartAnswer } from '../matcher-types'

const someFacts: Reader<() => Fact[]> = (facts) => {
  if (!isPlainObject(facts)) reject('an object with a reason for each label', facts)
  const wordings = Object.entries(facts).map(([label, reason]) => ({
    label,
    word: wordingOf(reason, label, { splitsLines: true }),
  }))
  return () => wordings.map(({ label, word }) => ({ label, text: word() }))
}

const FACT_ARGUMENTS = [aSubject, someFacts] as const

/**
 * For your own matcher: adds labelled lines to the failure of a result, with or without `.not`. Each key of `facts` is
 * a label. Its value is a line, a list of lines, or a function that returns either and is called only for a failure.
 */
export function withFacts(answer: Answer, facts: Readonly<Record<string, Reason>>): PartAnswer
export function withFacts(...args: unknown[]): PartAnswer {
  const [answer, facts] = readArguments('withFacts', FACT_ARGUMENTS, args, withFacts)
  const addFacts = (outcome: Outcome): Outcome =>
    amended(outcome, { context: () => [...facts(), ...(outcome.context?.() ?? [])] })
  return new LazyAnswer('part', {
    members: [answer],
    judge: (answerer) => andThen(interpret(answer, answerer), addFacts),
  })
}
