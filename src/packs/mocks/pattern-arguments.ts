// The second reading of the mock matchers: a RegExp or a class among the arguments that was meant as a matcher.

import { WRAP_BARE_VALUE, withMatchersMeant } from '../../core/bare-values'
import type { OtherReading } from '../../core/definitions/follow-up'
import { unlessSecondReading } from '../../core/definitions/follow-up'
import type { Answer } from '../../core/matcher-types'
import type { Status } from '../../outcome/outcome'

/** The same arguments, with a matcher for each RegExp and class. Undefined if there is none. */
export const withPatterns = (args: unknown): unknown[] | undefined =>
  // Each argument is compared with the one at its position, so what else the mock was given does not matter.
  Array.isArray(args) ? withMatchersMeant(args, undefined) : undefined

/** The answer, unless it found no such call, and one of the candidates would match with those matchers. */
export function unlessMeantAsPattern(
  answer: Answer,
  mock: object,
  findReading: (status: Status) => Omit<OtherReading, 'advice'> | undefined,
): Answer {
  return unlessSecondReading(answer, mock, (status) => {
    const reading = findReading(status)
    return reading && { ...reading, advice: WRAP_BARE_VALUE }
  })
}
