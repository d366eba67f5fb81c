import type { PlainParts } from '../compare/rules'
import { Matches } from '../outcome/matches'
import { Faults, phraseOf, reasonOf } from '../outcome/outcome'
import type { Steps } from '../outcome/work'
import { listSome } from '../print/strings'
import { someIgnoreSubject } from './callbacks'
import { type Check, judge, labelOf } from './check'

export function* judgeAll(actual: unknown, checks: readonly Check[]): Steps {
  const [faults, matches] = [new Faults(), new Matches()]
  for (let index = 0; index < checks.length; index++)
    faults.add(matches.add(yield judge(checks[index] as Check, actual)))
  return matches.explain(faults.all())
}

export function* judgeAny(actual: unknown, checks: readonly Check[]): Steps {
  const faults = new Faults()
  for (let index = 0; index < checks.length; index++) {
    const check = checks[index] as Check
    const outcome = yield judge(check, actual)
    if (outcome.status === 'match') {
      const reason = (): string => `it does ${phraseOf(check)}\n${reasonOf(outcome)}`.trimEnd()
      return { status: 'match', reason, context: outcome.context }
    }
    faults.add(outcome, [], `alternative ${index + 1}`)
  }
  return faults.none()
}

export function joinPhrases(checks: readonly Check[], word: 'and' | 'or'): string {
  const phrases = listSome(checks, phraseOf, ` ${word} `)
  return checks.length > 1 ? `${word === 'and' ? 'both' : 'either'} ${phrases}` : phrases
}

export function countConditions(checks: readonly Check[]): string {
  return `meet all of ${checks.length} conditions`
}

/**
 * Some checks list plain values that a subject must have, such as `{ id: 7 }` for `haveProperties({ id: 7 })`. This
 * returns the values of the first check that does. All the checks must match, so any one can rule a subject out.
 */
export function firstPlainParts(checks: readonly Check[]): PlainParts | undefined {
  return checks.map((check) => check.plainParts?.()).find(Boolean)
}

interface Chain extends Check {
  readonly word?: 'and' | 'or'
  readonly operands?: readonly Check[]
}

/**
 * Builds `first.and(second)` or `first.or(second)`. `a.and(b).and(c)` becomes one list of three, so a long chain does
 * not hit the nesting limit.
 */
export function chain(first: Chain, word: 'and' | 'or', second: Check): Chain {
  const operands = [...(first.word === word && first.operands ? first.operands : [first]), second]
  return { ...combined(operands, word), isAsync: first.isAsync }
}

/** The check that all of some checks match, or that one does. */
function combined(operands: readonly Check[], word: 'and' | 'or'): Chain {
  return {
    word,
    operands,
    ignoresSubject: () => someIgnoreSubject(operands),
    test: (actual) => (word === 'and' ? judgeAll(actual, operands) : judgeAny(actual, operands)),
    plainParts: word === 'and' ? () => firstPlainParts(operands) : undefined,
    phrase: () => joinPhrases(operands, word),
    headline: word === 'and' ? () => countConditions(operands) : undefined,
    label: () => `${labelOf(operands[0] as Check)}.${word}(${listSome(operands.slice(1), labelOf, `).${word}(`)})`,
  }
}
