// Finds a likely mistake with the mock matchers: a bare RegExp or class among the expected arguments that was meant as
// a matcher.

import { WRAP_BARE_VALUE, withMatchersMeant } from '../../core/bare-values'
import type { OtherIntent } from '../../core/definitions/follow-up'
import { unlessLikelyIntent } from '../../core/definitions/follow-up'
import type { Answer } from '../../core/matcher-types'
import type { Status } from '../../outcome/outcome'

/** The same arguments, with a matcher for each RegExp and class. Undefined if they hold no RegExp and no class. */
export const withPatterns = (args: unknown): unknown[] | undefined =>
  // We pass no subject. A RegExp in one argument may be meant as a matcher even if another argument really is a RegExp.
  Array.isArray(args) ? withMatchersMeant(args, undefined) : undefined

/**
 * Makes the answer invalid if no call has the expected arguments, but one would if each RegExp and class among them
 * were a matcher. Even an answer that is a match becomes invalid, as when `times: 0` passes only because of this
 * mistake.
 */
export function unlessMeantAsPattern(
  answer: Answer,
  mock: object,
  findIntent: (status: Status) => Omit<OtherIntent, 'advice'> | undefined,
): Answer {
  return unlessLikelyIntent(answer, mock, (status) => {
    const intent = findIntent(status)
    return intent && { ...intent, advice: WRAP_BARE_VALUE }
  })
}
