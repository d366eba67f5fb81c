import { answerOf } from '../../core/answers'
import { inlineTest } from '../../core/conditions'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { part } from '../../core/definitions/parts'
import type { Matcher } from '../../core/matcher-types'
import { MISMATCH } from '../../outcome/outcome'
import { mismatch } from '../../outcome/verdict'
import { andThen } from '../../outcome/work'
import { aFunction } from './call'

const returningTrue = inlineTest((action: () => unknown) =>
  andThen(answerOf(action, [], { role: 'the function' }), (outcome) =>
    outcome === MISMATCH ? mismatch('it returned false') : outcome,
  ),
)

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
  match: (actual) => part([], actual, returningTrue),
  message: 'succeed',
})
