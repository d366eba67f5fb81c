import { type Expect, expect } from '@playwright/test'
import { onTableWithoutRunner } from '../../host/host'
import { isDeepMock, isFunction, isObject, isThenable } from '../../values/guards'
import { blockAsymmetricForms } from '../asymmetric-waits'
import { isAsymmetricCall, type RunnerContext, type RunnerMethod, type RunnerResult } from '../context'
import { guarded } from '../late'
import { routedMethod, routerBy } from '../shared/route'
import { isRunnerName, routerFor } from '../shared/shared-names'
import { plainMethods } from '../tables/plain-table'

interface PlaywrightContext extends RunnerContext {
  readonly timeout?: number
}

const isLocator = (value: unknown): boolean =>
  isObject(value) && !isDeepMock(value) && isFunction(value.locator) && isFunction(value.waitFor)

/**
 * Calls one of Playwright's own methods. They are private, so this asserts as a test would, and turns the error into a
 * result.
 */
function askPlaywright(name: string, context: PlaywrightContext, actual: unknown, args: unknown[]): unknown {
  const { isNot, promise, timeout } = context
  const passed = (): RunnerResult => ({ pass: !isNot, message: () => '' })
  const failed = (thrown: unknown): RunnerResult => {
    if (!isObject(thrown) || !isObject(thrown.matcherResult)) throw thrown
    return { ...thrown.matcherResult, pass: !!isNot, message: () => String(thrown.message) }
  }
  const own = expect.configure({ timeout })
  const assertion =
    promise === 'resolves'
      ? own(Promise.resolve(actual)).resolves
      : promise
        ? own(Promise.reject(actual)).rejects
        : own(actual)
  try {
    const result: unknown = Reflect.get(isNot ? assertion.not : assertion, name)(...args)
    return isThenable(result) ? result.then(passed, failed) : passed()
  } catch (thrown) {
    return failed(thrown)
  }
}

function sharing(name: string, ours: RunnerMethod<unknown>): RunnerMethod<unknown> {
  const isTaken = name === 'toBeEmpty' || isRunnerName(name)
  const route =
    name === 'toBeEmpty' ? routerBy(({ actual }) => guarded(() => isLocator(actual)) !== true) : routerFor(name)
  if (!isTaken || !route) return ours
  return routedMethod(route, ours, function (actual, ...args) {
    const context = this as PlaywrightContext
    return isAsymmetricCall(context) ? ours.call(context, actual, ...args) : askPlaywright(name, context, actual, args)
  })
}

/**
 * Returns a new `expect` with our methods. They are all added by `extend`, since `mergeExpects` copies nothing else.
 */
export function extendPlaywright(): Expect {
  const table = Object.fromEntries(Object.entries(plainMethods()).map(([name, ours]) => [name, sharing(name, ours)]))
  // Playwright's `extend` also changes the `expect` that it is called on. So `extend({})` first makes a copy, and the
  // second `extend` changes that copy and not Playwright's own `expect`.
  const extended = expect.extend({}).extend(table)
  blockAsymmetricForms(Object.keys(table), [extended, extended.not])
  onTableWithoutRunner((added) => extended.extend(added))
  return extended
}
