import { answerOf } from '../../core/answers'
import { defineBuiltIn } from '../../core/definitions/built-in'
import type { Matcher } from '../../core/matcher-types'
import { MISMATCH } from '../../outcome/outcome'
import { mismatch } from '../../outcome/verdict'
import type { Steps } from '../../outcome/work'
import { aFunction } from './call'

/**
 * Matches a function that returns `true`. The function may return `false` or `mismatch(reason)` to fail, and the
 * failure then shows your reason.
 *
 * If the function throws or returns nothing, the assertion fails with or without `.not`. To say only that a function
 * does not throw, write `.not.toMeet(throwError())`.
 *
 * @subject A function, which is called with no arguments. An async function needs `toMeetAsync`.
 * @example
 * const queue = ['job']
 * expect(() => queue.length === 1).toSucceed()
 * @failing
 * const queue = ['job']
 * expect(() => queue.length === 0 || mismatch(`the queue holds ${queue.length}`)).toSucceed()
 * // Expected: to succeed
 * // But:      the queue holds 1
 */
export const succeed: () => Matcher = defineBuiltIn({
  name: 'succeed',
  args: [],
  prerequisite: aFunction,
  *judge(action): Steps {
    const outcome = yield answerOf(action, [], {
      role: 'the function',
      advice: 'to check only that it does not throw, write .not.toMeet(throwError())',
    })
    return outcome === MISMATCH ? mismatch('it returned false') : outcome
  },
  message: 'succeed',
})
