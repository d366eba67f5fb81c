import { phraseOf } from '../../outcome/outcome'
import { aCondition, readArguments } from '../arguments'

/** What a condition asks, as it reads after "to": `phrase(beGreaterThan(2))` is "be greater than 2". */
export function phrase(condition: unknown): string
export function phrase(...args: unknown[]): string {
  return phraseOf(readArguments('phrase', [aCondition], args, phrase)[0])
}
