import { phraseOf } from '../../outcome/outcome'
import { print } from '../../print/print'
import { aCondition, readArguments } from '../arguments'
import type { Check } from '../check'
import { checkFor } from '../nesting'

/**
 * For your own matcher's message: puts a condition into words that read well after "to". So `phrase(beGreaterThan(2))`
 * is "be greater than 2".
 */
export function phrase(condition: unknown): string
export function phrase(...args: unknown[]): string {
  return phraseOf(readArguments('phrase', [aCondition], args, phrase)[0])
}

/** Turns the first words of a phrase into the third person, as from "be even" to "a value that is even". */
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

/** Describes a check as a noun. A plain value is printed after the text `plain`. A matcher gives "<noun> that …". */
function nounFor(check: Check, noun: string, plain: string): string {
  if (check.literal) return `${plain}${print(check.literal.value)}`
  const [verb = '', ...rest] = phraseOf(check).split(' ')
  if (verb === 'be' && rest.join(' ') === 'anything') return noun.replace(/^(an? )?/, 'any ')
  return [noun, 'that', THIRD_PERSON.get(verb) ?? `is to ${verb}`, ...rest].join(' ')
}

/** A condition as a noun: `3` for a plain value, and "a value that is greater than 2" for a matcher. */
export const valueThat = (condition: unknown, noun = 'a value', plain = ''): string =>
  nounFor(aCondition(condition), noun, plain)

/** Like `valueThat`, but a function or a RegExp is treated as a plain value. */
export const expectedAs = (expected: unknown, noun: string, plain = ''): string =>
  nounFor(checkFor(expected), noun, plain)
