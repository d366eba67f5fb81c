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

/** `plain` goes before a plain value, and `noun` stands for what a matcher describes. */
function nounFor(check: Check, noun: string, plain: string): string {
  if (check.literal) return `${plain}${print(check.literal.value)}`
  const [verb = '', ...rest] = phraseOf(check).split(' ')
  if (verb === 'be' && rest.join(' ') === 'anything') return noun.replace(/^(an? )?/, 'any ')
  return [noun, 'that', THIRD_PERSON.get(verb) ?? `is to ${verb}`, ...rest].join(' ')
}

/** A condition as a noun: `3` for a plain value, and "a value that is greater than 2" for a matcher. */
export const valueThat = (condition: unknown, noun = 'a value', plain = ''): string =>
  nounFor(aCondition(condition), noun, plain)

/** The same for an expected value, where a function or a RegExp is a plain value. */
export const expectedAs = (expected: unknown, noun: string, plain = ''): string =>
  nounFor(checkFor(expected), noun, plain)
