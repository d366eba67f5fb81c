// Jest gives the methods after `.resolves` and after `.rejects` one type, whose subject is still the promise. To tell
// them apart, we merge a mark into the type of `.resolves`.
//
// Vitest needs none. From version 5 it gives the settled type. Versions 3 and 4 copy each method without its `this`, so
// nothing is refused there.

import type { WhenStrict } from './switch.js'

declare const resolved: unique symbol

interface Resolved {
  readonly [resolved]: true
}

export type MarkingResolves = WhenStrict<{ resolves: Resolved & { not: Resolved } }, {}>

/** What a method judges, given its assertion, its result `R` and the type `T` that `expect` was called with. */
export type Judged<Assertion, R, T> = [R] extends [PromiseLike<unknown>]
  ? Assertion extends Resolved
    ? T extends PromiseLike<unknown>
      ? Awaited<T>
      : unknown
    : unknown
  : T
