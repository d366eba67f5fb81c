import { describe, expect } from 'vitest'
import { installInVitest } from './bridge/vitest/register'
import type { Describe } from './spec/describe'
import { endTestFile } from './spec/registry'
import {
  type DefineSharedExamples,
  type ItBehavesLike,
  itBehavesLikeFor,
  type SpecRunner,
  sharedExamplesFor,
} from './spec/shared-examples'

installInVitest(endTestFile)

export type { SharedExamples } from './spec/shared-examples'

const runner: SpecRunner = {
  describe: () => describe as unknown as Describe,
  testFile: () => expect.getState().testPath,
}

/** Defines a named group of examples, which may take one context argument. */
export const sharedExamples: DefineSharedExamples = sharedExamplesFor(runner)

/** Runs shared examples in a group of their own. The context is handed to them as it is. */
export const itBehavesLike: ItBehavesLike = itBehavesLikeFor(runner)

/** Vitest's `describe`, under the name that reads well for a state. */
export const context: typeof describe = describe
