// The module of the `expect` package is augmented for @jest/globals, so this entry has an `expect` of its own type.
import type { Expect, Matchers } from 'expect'
import type { AsymmetricForms, Methods } from './generated/methods.js'

type Assertion<R extends void | Promise<void>, T> = Matchers<R, T> & Methods<R, T>
type Negatable<R extends void | Promise<void>, T> = Assertion<R, T> & { not: Assertion<R, T> }

/** The `expect` of the `expect` package, with every method of this package. */
export declare const expect: {
  <T = unknown>(actual: T): Negatable<void, T> & Record<'resolves' | 'rejects', Negatable<Promise<void>, T>>
  not: AsymmetricForms
} & Pick<Expect, keyof Expect> &
  AsymmetricForms

// Without this line, a declaration file exports every type in it.
export {}
