import { answerOf } from '../../core/answers'
import { defineMatcher } from '../../core/definitions/define'
import type { Matcher } from '../../core/matcher-types'
import { mismatch } from '../../outcome/verdict'
import { aFunction } from './call'

const falseAsMismatch = (result: unknown): unknown => (result === false ? mismatch('it returned false') : result)

/**
 * Matches a function that returns `true`, as against `false` or `mismatch(reason)`.
 *
 * @example
 * const queue = ['job']
 * expect(() => queue.length === 1 || mismatch(`the queue holds ${queue.length}`)).toSucceed()
 */
export const succeed: () => Matcher = defineMatcher({
  name: 'succeed',
  usesEngine: true,
  args: [],
  prerequisite: aFunction,
  match: (actual) => answerOf(() => falseAsMismatch(actual()), [], { role: 'the function' }),
  message: 'succeed',
})
