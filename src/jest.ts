import { installInJest, jestGlobals } from './bridge/jest'
import type { Describe } from './spec/describe'
import {
  type DefineSharedExamples,
  type ItBehavesLike,
  itBehavesLikeFor,
  type SpecRunner,
  sharedExamplesFor,
} from './spec/shared-examples'

const runner: SpecRunner = {
  describe: () => jestGlobals().describe as Describe,
  testFile: () => jestGlobals().expect?.getState().testPath,
}

/** Defines a named group of examples, which may take one context argument. */
export const sharedExamples: DefineSharedExamples = sharedExamplesFor(runner)

/** Runs shared examples in a group of their own. The context is handed to them as it is. */
export const itBehavesLike: ItBehavesLike = itBehavesLikeFor(runner)

/** Jest's `describe`, under the name that reads well for a state. */
export let context: Describe

// From `setupFiles`, there is no `describe` until Jest is ready.
installInJest(() => {
  context = runner.describe()
})
