// The types of a definition that describes itself: it has `args`, or a class, a protocol or a schema as its prerequisite.
//
// `Entries` and `Prerequisite` are the types of those two parts as the user wrote them, or `unknown` for one that is left
// out. `Actual` and `Args` are read from the parameters of `match`. A parameter with no annotation gives nothing to read,
// so it gets the default of the type parameter, and `defineMatcher` computes those defaults from the first two.
//
// What must stay true: a callback's parameters are typed once, by the first overload that accepts the rest of the
// definition. So this overload comes first, and its checks accept anything that has no annotation.

import type { AsymmetricMatcher } from '../../values/guards'
import type { Capturing, Class, IfGeneric, Known } from '../matcher-types'
import type { Conforming, Optional, Protocol } from '../protocols/member-types'
import type { Schema } from '../protocols/schema'
import type { ArgumentsOf, EntriesFor, GivenOr, MatcherDefinition, Precondition, Unread } from './definition-types'
import type { ArgumentEntry, Completed, ForCaller, ParametersFor } from './entry-types'

type Description = Class | Protocol | Schema | Optional

type Listed = readonly [] | readonly [unknown, ...unknown[]]

/**
 * The `this` type of the first overload of `defineMatcher`. It is `never` if the definition does not describe itself,
 * or if the call has type arguments. `never` makes the compiler skip this overload and try the others.
 */
export type IfDescribed<TypeArgument, Entries, Prerequisite> = [TypeArgument] extends [never]
  ? [Entries] extends [Listed]
    ? unknown
    : [Prerequisite] extends [Description]
      ? unknown
      : never
  : never

/** What a prerequisite proves, or `Otherwise` for one that is left out or is a function but no type guard. */
export type ProvenBy<Prerequisite, Otherwise = unknown> = 0 extends 1 & Prerequisite
  ? Prerequisite // It is `any`, as the runners' own matchers are.
  : Prerequisite extends BooleanConstructor
    ? Otherwise
    : Prerequisite extends AsymmetricMatcher | Description
      ? Conforming<Prerequisite>
      : Prerequisite extends (actual: unknown, ...args: never) => actual is infer Proven
        ? Proven
        : Otherwise

export type DefaultParameters<Entries> = Entries extends Listed ? ParametersFor<Entries> : Unread

/** The arguments of the function that `defineMatcher` returns. */
export type FactoryArguments<Entries, Args extends unknown[], Given extends unknown[]> = Entries extends Listed
  ? ForCaller<Completed<ArgumentsOf<GivenOr<Given, Args>>, Entries>>
  : ArgumentsOf<GivenOr<Given, Args>>

/** What the parts other than `match` get after the subject. */
type Passed<Entries, Args extends unknown[], Given> = Known<[Given] extends [Unread] ? Completed<Args, Entries> : Args>

/** An `args` list whose entries do not contradict the annotated parameters. It may have more entries than parameters. */
type Agreeing<Entries, Args extends unknown[]> =
  | ([Args, ParametersFor<Entries>] extends [ParametersFor<Entries>, Args]
      ? readonly ArgumentEntry[]
      : readonly [...EntriesFor<Args>, ...ArgumentEntry[]])
  | IfGeneric<Args, readonly ArgumentEntry[]>

/** Refuses a prerequisite whose proven type is neither wider nor narrower than the one that `match` takes. */
type Fitting<Prerequisite, Actual> =
  | (Prerequisite extends AsymmetricMatcher | Description
      ? [Actual] extends [ProvenBy<Prerequisite>]
        ? unknown
        : [ProvenBy<Prerequisite>] extends [Actual]
          ? unknown
          : 'a prerequisite that proves the type which match takes'
      : unknown)
  | IfGeneric<Actual | Prerequisite, unknown>

export interface DescribedDefinition<
  Entries,
  Prerequisite,
  Actual,
  Args extends unknown[],
  Given extends unknown[],
  Result,
> extends Omit<
    MatcherDefinition<Known<Actual>, Passed<Entries, Args, Given>>,
    'args' | 'prepare' | 'prerequisite' | 'match'
  > {
  /** One entry for each argument that the caller gives. They type the parameters that have no annotation. */
  args?: Capturing<Entries, NoInfer<Agreeing<Entries, GivenOr<Given, Args>>>>
  /** Turns the arguments as given into those that the other parts get. It runs once, and a throw is a bad argument. */
  prepare?: (...given: Given) => readonly [...Args]
  /** Whether the subject can be judged at all. Left out, it refuses `null` and `undefined`. */
  prerequisite?: Prerequisite &
    Fitting<Prerequisite, Actual> &
    (IfNoFunction<Prerequisite> | Precondition<Passed<Entries, Args, Given>>)
  match: (actual: Actual, ...args: Args) => Result
}

/**
 * `object` if the prerequisite is a matcher, a class, a protocol, a schema or `optional(…)`, and otherwise `never`.
 * Listing `Class` in the union instead would bring in its call signatures. A function given as the prerequisite would
 * then get no types for its parameters.
 */
type IfNoFunction<Prerequisite> = Prerequisite extends AsymmetricMatcher | Description ? object : never
