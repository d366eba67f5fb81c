import { installInJest, jestGlobals } from './bridge/jest/register'
import { loadParts, METHOD_NAMES } from './deferred/load'
import type { Describe } from './spec/describe'
import type { DefineSharedExamples, ItBehavesLike, SpecRunner } from './spec/shared-examples'

export type { SharedExamples } from './spec/shared-examples'

const runner: SpecRunner = {
  describe: () => jestGlobals().describe as Describe,
  testFile: () => jestGlobals().expect?.getState().testPath,
}

function deferring<Helper extends CallableFunction>(load: () => Helper): Helper {
  return ((...args: unknown[]) => load()(...args)) as unknown as Helper
}

const behavesLike = (): ItBehavesLike => loadParts().itBehavesLikeFor(runner)

/** Defines a named group of examples, which may take one context argument. */
export const sharedExamples: DefineSharedExamples = deferring(() => loadParts().sharedExamplesFor(runner))

/** Runs shared examples in a group of their own. The context is handed to them as it is. */
export const itBehavesLike: ItBehavesLike = Object.assign(deferring(behavesLike), {
  only: deferring(() => behavesLike().only),
  skip: deferring(() => behavesLike().skip),
})

/** Jest's `describe`, under the name that reads well for a state. */
export let context: Describe

installInJest({
  names: METHOD_NAMES,
  loadMethods: (watcher) => loadParts().allMethods(watcher),
  // From `setupFiles`, there is no `describe` until Jest is ready.
  onReady() {
    context = runner.describe()
  },
})
