// Vitest's `Assertion` has other type parameters in each version, so we add to it without naming any.
// A method recovers its subject and its result from `this` instead.
import type { expect } from 'vitest'

type Witness<T> = ReturnType<typeof expect.soft<T>>['toMatchSnapshot']

export type Received<Assertion> = Assertion extends { toMatchSnapshot: Witness<infer T> } ? T : unknown

export type Result<Assertion> = Assertion extends { toBeNull(): infer R } ? R : void
