import type { Match, Verdict } from '../../outcome/verdict'
import type { AsymmetricMatcher } from '../../values/guards'
import type { Answer, IfGeneric, Known, Proving } from '../matcher-types'
import type { MemberFor, Optional, Protocol } from '../protocols/member-types'
import type { Schema } from '../protocols/schema'
import type { ArgumentEntry, ArgumentKind } from './entry-types'

/**
 * Stands for arguments whose types the compiler has not yet inferred from `match`. The compiler checks the annotated
 * parts of a definition before that inference. With `never` as the arguments, every part passes that early check.
 */
export type Unread = never

/** The arguments of a matcher, which are those of its `match` after the subject. */
export type ArgumentsOf<Args extends unknown[]> = [Args] extends [Unread] ? [] : Args

/** What the caller gives: the parameters of `prepare` if there is one, and else the arguments of `match`. */
export type GivenOr<Given extends unknown[], Args extends unknown[]> = [Given] extends [Unread] ? Args : Given

/** What may describe an argument of that type. */
type EntryFor<Value> = MemberFor<Value> | ArgumentKind | Optional<ArgumentKind>

export type EntriesFor<Args extends unknown[]> = [Args] extends [Unread]
  ? readonly ArgumentEntry[]
  : number extends Args['length']
    ? readonly ArgumentEntry[]
    : { readonly [Index in keyof Args]-?: EntryFor<Args[Index]> }

/** A class of that type, or the wrapper of that primitive. */
type Constructing<Value> = abstract new (...args: never) => Value | { valueOf(): Value }

/** A function as the prerequisite. */
export type Precondition<Args extends unknown[]> = (actual: unknown, ...args: Args) => boolean | Verdict | Match

/** The parts of a matcher. `Actual` is what the prerequisite lets through, and `Proven` what it proves. */
export interface MatcherDefinition<
  Actual,
  Args extends unknown[],
  Proven = unknown,
  Result = Answer,
  Given extends unknown[] = Unread,
> {
  /** The matcher prints as a call of this name, and errors about its arguments open with it. */
  name?: string
  /** One entry for each argument that the caller gives. Left out, the arguments are not checked. */
  args?: NoInfer<EntriesFor<GivenOr<Given, Args>>> | IfGeneric<NoInfer<GivenOr<Given, Args>>, readonly ArgumentEntry[]>
  /** Turns the arguments as given into those that the other parts get. It runs once, and a throw is a bad argument. */
  prepare?: (...given: Given) => readonly [...Args]
  /** Whether the subject can be judged at all. Left out, it refuses `null` and `undefined`. */
  prerequisite?:
    | (AsymmetricMatcher & Proving<Actual> & Proving<Proven>)
    | Constructing<Known<Actual>>
    | Protocol<Known<Actual>>
    | Schema
    | Optional
    | ((actual: unknown, ...args: Known<Args>) => actual is Actual)
    | ((actual: unknown, ...args: Known<Args>) => actual is Proven)
    | Precondition<Known<Args>>
  match: (actual: Actual, ...args: Args) => Result
  /** One verb phrase, such as `'be even'`. The plain, negated and nested wording all come from it. */
  message: string | ((...args: Known<Args>) => string)
  /** Replaces the wording of a mismatch. */
  failureMessage?: (actual: NoInfer<Actual>, ...args: Known<Args>) => string
  /** Replaces the wording of a match under `.not`. */
  negatedFailureMessage?: (actual: NoInfer<Actual>, ...args: Known<Args>) => string
}

/** A definition whose prerequisite proves less than `match` takes, as it must when `match` has type parameters. */
export interface GenericDefinition<Proven, Actual, Args extends unknown[], Result, Given extends unknown[]>
  extends Omit<MatcherDefinition<Actual, Args, Proven, Result, Given>, 'prerequisite'> {
  prerequisite: (AsymmetricMatcher & Proving<Proven>) | ((actual: unknown) => actual is Proven)
}

/**
 * The `this` of the overload that takes a `GenericDefinition`, in place of the constraint `Actual extends Proven`. A
 * constraint would refuse `defineMatcher<string, []>` without a call, which is checked against every overload.
 */
export type IfNarrower<Actual, Proven> =
  ([Actual] extends [Proven] ? unknown : never) | IfGeneric<Actual | Proven, unknown>

/**
 * Any definition, when `Given` is `any`. The compiler makes it so when it compares an overloaded function with a
 * callback's type, as in `definitions.map(defineMatcher)`. A definition with no `prepare` would then not fit.
 */
export type AsCallback<Given> = 0 extends 1 & Given ? object : never
