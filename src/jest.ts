import { PLAIN_NAMES } from './bridge/jest/methods'
import { installInJest, jestGlobals } from './bridge/jest/register'
import type { Describe } from './spec/describe'
import type { DefineSharedExamples, ItBehavesLike, SpecRunner } from './spec/shared-examples'

export type { SharedExamples } from './spec/shared-examples'

// Jest loads this entry for every test file, and most use none of it. The build inlines each `require` as a function, so
// first use reads no file: that would fail under a mocked file system, and once a concurrent test has finished.
const methods = (): typeof import('./bridge/table') => require('./bridge/table')
const examples = (): typeof import('./spec/shared-examples') => require('./spec/shared-examples')

const runner: SpecRunner = {
  describe: () => jestGlobals().describe as Describe,
  testFile: () => jestGlobals().expect?.getState().testPath,
}

function deferring<Helper extends CallableFunction>(load: () => Helper): Helper {
  return ((...args: unknown[]) => load()(...args)) as unknown as Helper
}

const behavesLike = (): ItBehavesLike => examples().itBehavesLikeFor(runner)

/** Defines a named group of examples, which may take one context argument. */
export const sharedExamples: DefineSharedExamples = deferring(() => examples().sharedExamplesFor(runner))

/** Runs shared examples in a group of their own. The context is handed to them as it is. */
export const itBehavesLike: ItBehavesLike = Object.assign(deferring(behavesLike), {
  only: deferring(() => behavesLike().only),
  skip: deferring(() => behavesLike().skip),
})

/** Jest's `describe`, under the name that reads well for a state. */
export let context: Describe

installInJest({ names: PLAIN_NAMES, load: () => methods().plainMethods() }, () => {
  // From `setupFiles`, there is no `describe` until Jest is ready.
  context = runner.describe()
})
