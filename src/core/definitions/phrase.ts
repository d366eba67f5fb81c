import { phraseOf } from '../../outcome/outcome'
import { print } from '../../print/print'
import { aCondition, readArguments } from '../arguments'

/** What a condition asks, as it reads after "to": `phrase(beGreaterThan(2))` is "be greater than 2". */
export function phrase(condition: unknown): string
export function phrase(...args: unknown[]): string {
  return phraseOf(readArguments('phrase', [aCondition], args, phrase)[0])
}

/** A condition as a noun: `3` for a plain value, and "a value that is to be greater than 2" for a matcher. */
export function valueThat(condition: unknown, noun = 'a value'): string {
  const { literal } = aCondition(condition)
  return literal ? print(literal.value) : `${noun} that is to ${phrase(condition)}`
}
