// The second reading of the mock matchers: a RegExp that was meant to test an argument which is a string.

import type { OtherReading } from '../../core/definitions/follow-up'
import { unlessSecondReading } from '../../core/definitions/follow-up'
import type { Answer } from '../../core/matcher-types'
import { matchPattern } from '../../matchers/text/matchPattern'
import type { Status } from '../../outcome/outcome'
import { isRegExp } from '../../values/guards'

const ADVICE = 'a RegExp is compared as a value here, and as a pattern it would match; wrap it in matchPattern'

/** The same arguments, in which each RegExp tests a string. Undefined if there is none. */
export function withPatterns(args: unknown): unknown[] | undefined {
  if (!Array.isArray(args) || !args.some(isRegExp)) return undefined
  return args.map((argument) => (isRegExp(argument) ? matchPattern(argument) : argument))
}

/** The answer, unless it found no such call, and one of the candidates would match with patterns for the RegExps. */
export function unlessMeantAsPattern(
  answer: Answer,
  mock: object,
  findReading: (status: Status) => Omit<OtherReading, 'advice'> | undefined,
): Answer {
  return unlessSecondReading(answer, mock, (status) => {
    const reading = findReading(status)
    return reading && { ...reading, advice: ADVICE }
  })
}
