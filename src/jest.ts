import { jestGlobals } from './bridge/jest/globals'
import { installInJest } from './bridge/jest/register'
import { itBehavesLikeFor, sharedExamplesFor } from './bridge/late'
import { plainMethods } from './bridge/tables/plain-table'
import type { Describe } from './spec/describe'
import type { DefineSharedExamples, ItBehavesLike, SpecRunner } from './spec/shared-examples'

export type { SharedExamples } from './spec/shared-examples'

// This entry calls no matcher while it loads. That lets the build put off loading them until a test uses one.

const runner: SpecRunner = {
  describe: () => jestGlobals().describe as Describe,
  testFile: () => jestGlobals().expect?.getState().testPath,
}

function deferring<Helper extends CallableFunction>(load: () => Helper): Helper {
  return ((...args: unknown[]) => load()(...args)) as unknown as Helper
}

const behavesLike = (): ItBehavesLike => itBehavesLikeFor(runner)

/** Defines a named group of examples, which may take one context argument. */
export const sharedExamples: DefineSharedExamples = deferring(() => sharedExamplesFor(runner))

/** Runs shared examples in a group of their own. The context is handed to them as it is. */
export const itBehavesLike: ItBehavesLike = Object.assign(deferring(behavesLike), {
  only: deferring(() => behavesLike().only),
  skip: deferring(() => behavesLike().skip),
})

/** Jest's `describe`, under the name that reads well for a state. */
export let context: Describe

installInJest(plainMethods(), () => {
  // From `setupFiles`, there is no `describe` until Jest is ready.
  context = runner.describe()
})
