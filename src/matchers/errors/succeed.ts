import { answerOf } from '../../core/answers'
import { defineBuiltIn } from '../../core/definitions/built-in'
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
export const succeed: () => Matcher = defineBuiltIn({
  name: 'succeed',
  args: [],
  prerequisite: aFunction,
  *judge(action): Steps {
    const outcome = yield answerOf(action, [], { role: 'the function' })
    return outcome === MISMATCH ? mismatch('it returned false') : outcome
  },
  message: 'succeed',
})
