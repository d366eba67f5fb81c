import { phraseOf } from '../../outcome/outcome'
import { print } from '../../print/print'
import { isAsymmetric, isFunction, isRegExp } from '../../values/guards'
import { aCondition, readArguments } from '../arguments'
import type { Check } from '../check'
import { checkFor } from '../nesting'

/** What a condition asks, as it reads after "to": `phrase(beGreaterThan(2))` is "be greater than 2". */
export function phrase(condition: unknown): string
export function phrase(...args: unknown[]): string {
  return phraseOf(readArguments('phrase', [aCondition], args, phrase)[0])
}

/** The usual first words of a phrase, as they read after "that". */
const THIRD_PERSON = new Map(
  Object.entries({
    be: 'is',
    have: 'has',
    match: 'matches',
    equal: 'equals',
    contain: 'contains',
    start: 'starts',
    end: 'ends',
    satisfy: 'satisfies',
  }),
)

/** A condition as a noun: `3` for a plain value, and "a value that is greater than 2" for a matcher. */
export function valueThat(condition: unknown, noun = 'a value'): string {
  if (!isAsymmetric(condition) && !isFunction(condition) && !isRegExp(condition)) return print(condition)
  return nounFor(aCondition(condition), noun)
}

/** An expected value in a phrase. `plain` goes before a plain value, and `noun` stands for what a matcher describes. */
export function expectedAs(expected: unknown, noun: string, plain = ''): string {
  const check = checkFor(expected)
  return check.literal ? `${plain}${print(check.literal.value)}` : nounFor(check, noun)
}

function nounFor(check: Check, noun: string): string {
  const [verb = '', ...rest] = phraseOf(check).split(' ')
  if (verb === 'be' && rest.join(' ') === 'anything') return noun.replace(/^(an? )?/, 'any ')
  return [noun, 'that', THIRD_PERSON.get(verb) ?? `is to ${verb}`, ...rest].join(' ')
}
