import { answerOf } from '../../core/answers'
import { defineMatcher } from '../../core/definitions/define'
import type { Matcher } from '../../core/matcher-types'
import { MISMATCH } from '../../outcome/outcome'
import { mismatch } from '../../outcome/verdict'
import type { Steps } from '../../outcome/work'
import { aFunction } from './call'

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
  *match(actual): Steps {
    const outcome = yield answerOf(actual, [], { role: 'the function' })
    return outcome === MISMATCH ? mismatch('it returned false') : outcome
  },
  message: 'succeed',
})
