// The methods are inherited, so that a user's own declaration of a name wins.
import type { Untyped } from './generated/api.js'
import type { SharedForms } from './generated/extended-methods.js'
import type { ExtendedMethods } from './generated/vitest-extended.mjs'
import type { Result } from './vitest-subject.mjs'

export * from './vitest-all.mjs'

declare module 'vitest' {
  interface Assertion extends ExtendedMethods {
    // Vitest's own signatures refuse a readonly list and a type argument, which jest-extended's took.
    toBeOneOf<Item = unknown>(members: readonly Item[] | ReadonlySet<Item>): Result<this>
    toSatisfy<Value = Untyped>(predicate: (value: Value) => unknown, message?: string): Result<this>
  }
  interface AsymmetricMatchersContaining extends SharedForms {}
}
