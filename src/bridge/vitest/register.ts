import { afterAll, chai, expect, onTestFinished } from 'vitest'
import { type AsymmetricMatcher, isObject } from '../../values/guards'
import { closeWaits, type OpenWait } from '../../waiting/awaited'
import { blockAsymmetricForms } from '../asymmetric-waits'
import { isAsymmetricCall, type RunnerContext, type RunnerMethod } from '../context'
import { type IsOurs, installed, isRunnerName, sharingOf } from '../shared-names'
import { allMethods } from '../table'
import type { WaitWatcher } from '../wait-method'

type ChaiMethod = (this: object, ...args: unknown[]) => unknown
type AsymmetricForms = Record<string, ((...args: unknown[]) => AsymmetricMatcher) | undefined>

interface Task {
  readonly concurrent?: boolean
  readonly result?: { readonly errors?: unknown[] }
  /** `_local` is set once the test has taken `expect` from its context. */
  readonly context: { readonly _local?: boolean; onTestFinished(hook: () => void): void }
}

interface VitestContext extends RunnerContext {
  readonly soft?: boolean
  readonly task?: Task
}

const methods = chai.Assertion.prototype as unknown as Record<string, ChaiMethod | undefined>
const flag = (assertion: object, name: string): unknown => chai.util.flag(assertion, name)

const watcher: WaitWatcher = {
  runnerLinks: (context: VitestContext) => (context.soft ? 2 : 1),
  watch(wait: OpenWait, { task }: VitestContext) {
    const close = (): void => closeWaits((open) => open === wait)
    try {
      if (task?.context._local) task.context.onTestFinished(close)
      // Among concurrent tests the global `expect` cannot tell which is running, so the file takes the blame.
      else onTestFinished((context) => (context.task.concurrent ? undefined : close()))
    } catch {
      // Outside a test, the file's afterAll closes it.
    }
  },
}

const OWN_FRAME = /^.*\bdispatchSharedName\b.*\n?/m

/** Takes the dispatcher out of a stack, where Vitest would show it in place of the user's line. */
function hideDispatcher(error: unknown): void {
  if (isObject(error) && typeof error.stack === 'string' && OWN_FRAME.test(error.stack)) {
    Reflect.set(error, 'stack', error.stack.replace(OWN_FRAME, ''))
  }
}

/** Applies one of two methods to the live assertion, so that `soft`, `poll`, custom messages and counts all survive. */
function dispatcher(isOurs: IsOurs, ours: ChaiMethod, owner: ChaiMethod): ChaiMethod {
  return function dispatchSharedName(...args) {
    const task = flag(this, 'vitest-test') as Task | undefined
    const recorded = task?.result?.errors?.length ?? 0
    try {
      return (isOurs(flag(this, 'object'), args) ? ours : owner).apply(this, args)
    } catch (thrown) {
      hideDispatcher(thrown)
      throw thrown
    } finally {
      task?.result?.errors?.slice(recorded).forEach(hideDispatcher)
    }
  }
}

/** `extend` replaces a plugin's asymmetric forms too, so our method hands their calls back. */
function keepingAsymmetricForms(name: string, ours: RunnerMethod<unknown>, isOurs: IsOurs): RunnerMethod<unknown> {
  const plain = (expect as unknown as AsymmetricForms)[name]
  const inverse = (expect.not as unknown as AsymmetricForms)[name]
  return function (actual, ...args) {
    const context = this as RunnerContext
    const owners = context.isNot ? inverse : plain
    if (!owners || !isAsymmetricCall(context) || isOurs(actual, args)) return ours.call(this, actual, ...args)
    return { pass: owners(...args).asymmetricMatch(actual) !== !!context.isNot, message: () => '' }
  }
}

/** Vitest runs a set-up file again for each test file, even without isolation. */
export function installInVitest(afterFile: () => void): void {
  const table: Record<string, RunnerMethod<unknown>> = {}
  const shared = new Map<string, { isOurs: IsOurs; owner: ChaiMethod }>()
  for (const [name, ours] of Object.entries(allMethods(watcher))) {
    const owner = methods[name]
    if (!owner) table[name] = ours
    if (!owner || installed().has(owner)) continue
    const isOurs = sharingOf(name, (actual, args) => owner.apply(new chai.Assertion(actual), [...args]))
    if (!isOurs) continue
    table[name] = isRunnerName(name) ? ours : keepingAsymmetricForms(name, ours, isOurs)
    shared.set(name, { isOurs, owner })
  }
  expect.extend(table as never)
  for (const [name, { isOurs, owner }] of shared) methods[name] = dispatcher(isOurs, methods[name] as ChaiMethod, owner)
  for (const name of Object.keys(table)) installed().add(methods[name] as object)
  blockAsymmetricForms(Object.keys(table), [expect, expect.not])
  try {
    afterAll(() => {
      afterFile()
      closeWaits(() => true)
    })
  } catch {
    // Loaded from inside a test, where no hook can be added.
  }
}
