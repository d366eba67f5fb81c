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

const calling = sharedAcrossCopies('vitest-call', () => ({ test: undefined as Task | undefined }))

/** The test of the method that is being called, if it came with that test's own `expect`. */
export function ownTestOfCall(): Task | undefined {
  const { test } = calling()
  return test?.context && usesOwnExpect(test) ? test : undefined
}

/** Completes an error, and takes the dispatcher out of its stack, where Vitest would show it for the user's line. */
function tidy(error: unknown): void {
  completeError(error)
  if (isObject(error) && typeof error.stack === 'string' && OWN_FRAME.test(error.stack)) {
    Reflect.set(error, 'stack', error.stack.replace(OWN_FRAME, ''))
  }
}

/** Applies a method to the live assertion, so that `soft`, `poll`, custom messages and counts all survive. */
export function dispatcher(choose: Choose): ChaiMethod {
  return function dispatchMethod(...args) {
    const task: Task | undefined = chai.util.flag(this, 'vitest-test')
    const recorded = task?.result?.errors?.length ?? 0
    const outer = calling().test
    calling().test = task
    const actual: unknown = chai.util.flag(this, 'object')
    try {
      const chosen = choose({ actual, args, isRejection: chai.util.flag(this, 'promise') === 'rejects' })
      chai.util.flag(this, 'object', chosen.actual)
      const result = chosen.method.call(this, ...chosen.args)
      handOver(result)
      return result
    } catch (thrown) {
      tidy(thrown)
      throw thrown
    } finally {
      chai.util.flag(this, 'object', actual)
      calling().test = outer
      task?.result?.errors?.slice(recorded).forEach(tidy)
    }
  }
}
