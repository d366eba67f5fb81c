// How `nimble-matchers/strict` changes the types of the other entries.
//
// Declaration merging can add an overload but cannot take one away, so a second set of methods could refuse nothing.
// Instead the types below choose between a plain and a strict signature. They choose the plain one until the strict entry
// fills `StrictMatchers`.
//
// A *slip* is a mistake that makes an assertion unable to match. As a type it is a sentence that says what is wrong, or
// `never` if all is well. Slips are found in three steps:
//
// 1. A signature captures the exact types of its arguments, with `Noted`. Their declared types stay as they are, so
//    callbacks and completions work as ever. Narrowing those would not do: a type that refuses 'payed' also refuses `string`.
// 2. A matcher value cannot know whether `.rejects` or `.or` will make it right. So it only carries its slip, with `Marked`,
//    and whatever takes it as an argument finds the slip there.
// 3. A method refuses the call, with `Guard` as the type of its `this`. The compiler's message then ends with the sentence.

import type { Capturing, IfGeneric, Matcher } from '../generated/api.js'
import type { IsUntold } from './subjects.js'

/** The strict signature of each matcher value. Empty without the strict entry. */
// biome-ignore lint/suspicious/noEmptyInterface: generated/strict-values.d.ts fills it
export interface StrictMatchers {}

// The methods that Jest's assertions inherit are swapped whole. There even a `this` of the type `unknown` slows the
// compiler down, since it makes it list the members of every assertion a second time.
// biome-ignore lint/suspicious/noEmptyInterface: generated/strict-methods.d.ts fills it
export interface StrictOwnMethods<R, T> {}
// biome-ignore lint/suspicious/noEmptyInterface: the same
export interface StrictFurtherMethods<R, T> {}

export type WhenStrict<Strict, Plain> = [keyof StrictMatchers] extends [never] ? Plain : Strict

/** The type of the matcher value of that name. */
export type Signature<Name, Plain> = Name extends keyof StrictMatchers ? StrictMatchers[Name] : Plain

export type Noted<Given, Declared> = WhenStrict<Capturing<Given, Declared>, Declared>

/**
 * A slip that depends on a type parameter is never resolved, and then the call is accepted. `NoInfer` keeps the compiler
 * from searching every branch of every check for something to infer, which took most of the time.
 */
export type Refusal<Slip> = NoInfer<([Slip] extends [never] ? unknown : Slip) | IfGeneric<Slip, unknown>>

/** The `this` of a method. */
export type Guard<Slip> = WhenStrict<Refusal<Slip>, unknown>

declare const slip: unique symbol

export interface Carrying<Slip, Actual> {
  readonly [slip]: [Slip, Actual]
}

/**
 * What a matcher value adds to its result. `Actual` is the subject at the place where the matcher stands. The compiler
 * infers it from `Matcher<Actual>` here, and leaves it `unknown` for a matcher that is kept in a variable. Then nothing
 * is added, even in a generic function, whose declaration could not name these types.
 */
export type Marked<Slip, Actual> =
  IsUntold<Actual> extends true ? unknown : [Slip] extends [never] ? unknown : Carrying<Slip, Actual> & Matcher<Actual>
