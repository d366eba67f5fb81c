import { interpret } from '../../core/answers'
import { defineMatcher } from '../../core/definitions/define'
import type { Matcher } from '../../core/matcher-types'
import { threw } from '../../outcome/outcome'
import { invalid, mismatch } from '../../outcome/verdict'
import { aFunction, callOnce } from './call'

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
  match(actual) {
    const call = callOnce(actual)
    if (call.ending === 'promised') return invalid('it returned a promise, but it has to answer at once')
    if (call.ending === 'threw') return threw(call.value, 'the function')
    return call.value === false ? mismatch('it returned false') : interpret(call.value, 'the function')
  },
  message: 'succeed',
})
