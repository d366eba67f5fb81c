import { describe, expect } from 'bun:test'
import { installInBun } from './bridge/bun/register'
import { furtherMethods } from './bridge/tables/further-table'
import { plainMethods } from './bridge/tables/plain-table'
import type { Describe } from './spec/describe'
import {
  type DefineSharedExamples,
  type ItBehavesLike,
  itBehavesLikeFor,
  type SpecRunner,
  sharedExamplesFor,
} from './spec/shared-examples'

installInBun({ ...plainMethods(), ...furtherMethods() })

export type { SharedExamples } from './spec/shared-examples'

const runner: SpecRunner = {
  describe: () => describe as Describe,
  testFile: () => expect.getState().testPath,
}

/** Defines a named group of examples, which may take one context argument. */
export const sharedExamples: DefineSharedExamples = sharedExamplesFor(runner)

/** Runs shared examples in a group of their own. The context is handed to them as it is. */
export const itBehavesLike: ItBehavesLike = itBehavesLikeFor(runner)

/** Bun's `describe`, under the name that reads well for a state. */
export const context: Describe = runner.describe()
