// Under Vitest, each of our methods is wrapped in a "dispatcher" on Chai's prototype. It sees the assertion object
// itself, which `expect.extend` hides. That lets it hand a call to the earlier owner of a name, and complete the error.

import { completeError } from '../../core/failure'
import { sharedAcrossCopies } from '../../runtime/shared'
import { isObject } from '../../values/guards'
import { handOver } from '../../waiting/watched-promise'
import type { SharedCall } from '../shared/route'
import { type ChaiMethod, chai } from './chai'
import { usesOwnExpect } from './counts'
import type { Task } from './tasks'

/** Picks the method for a call: ours, or that of the name's earlier owner. */
type Choose = (call: SharedCall) => SharedCall & { readonly method: ChaiMethod }

const OWN_FRAME = /^.*\bdispatchMethod\b.*\n?/m

const currentCall = sharedAcrossCopies('vitest-call', () => ({ test: undefined as Task | undefined }))

/** The test that is calling one of our methods. It is known only if the test uses the `expect` of its context. */
export function ownTestOfCall(): Task | undefined {
  const { test } = currentCall()
  return test?.context && usesOwnExpect(test) ? test : undefined
}

/** Completes an error, and removes the dispatcher from its stack. Vitest would show that frame as the user's line. */
function tidyError(error: unknown): void {
  completeError(error)
  if (isObject(error) && typeof error.stack === 'string' && OWN_FRAME.test(error.stack)) {
    Reflect.set(error, 'stack', error.stack.replace(OWN_FRAME, ''))
  }
}

/**
 * The chosen method is applied to the user's own assertion, so `soft`, `poll`, custom messages and counts keep working.
 */
export function dispatcher(choose: Choose): ChaiMethod {
  return function dispatchMethod(...args) {
    const task: Task | undefined = chai.util.flag(this, 'vitest-test')
    const recorded = task?.result?.errors?.length ?? 0
    const outer = currentCall().test
    currentCall().test = task
    const actual: unknown = chai.util.flag(this, 'object')
    try {
      const chosen = choose({ actual, args, isRejection: chai.util.flag(this, 'promise') === 'rejects' })
      chai.util.flag(this, 'object', chosen.actual)
      const result = chosen.method.call(this, ...chosen.args)
      handOver(result)
      return result
    } catch (thrown) {
      tidyError(thrown)
      throw thrown
    } finally {
      chai.util.flag(this, 'object', actual)
      currentCall().test = outer
      task?.result?.errors?.slice(recorded).forEach(tidyError)
    }
  }
}
