// Walks an expected value beside the subject's type, and finds the slips in it.
//
// It goes only into arrays and object literals, and only so deep. Its types take no path as an argument, so that the
// compiler can reuse an answer wherever a recursive type comes round again.

import type { AsymmetricMatcher, AsyncMatcher, Matcher, Optional, ValueOf } from '../generated/api.js'
import type { LiteralSlip } from './literals.js'
import type { KeySlip, PathSlip, Step, ValueAt } from './paths.js'
import type { IsPromise, IsUntold, Unawaited, UsersSubjectSlip } from './subjects.js'
import type { Carrying } from './switch.js'

/** Levels past this many are accepted unread. */
type MostLevels = 6

/** In a pattern each key has to exist. A whole value may be of a subtype, which has more keys. */
type Reading = 'pattern' | 'whole'

/** `Place` names the subject in a sentence. `Levels` has one item for each level above this one. */
export type ValueSlip<
  Subject,
  Given,
  Place extends string = 'the subject',
  As extends Reading = 'whole',
  Levels extends unknown[] = [],
> = true extends IsUntold<Subject> | IsUntold<Given>
  ? never
  : [Given] extends [AsymmetricMatcher]
    ? MatcherSlip<Subject, Given>
    : [Given] extends [Subject]
      ? never
      : IsPromise<Subject> extends true
        ? AgainstPromise<Given>
        : [Given] extends [string | number]
          ? LiteralSlip<Subject, Given, Place>
          : Levels['length'] extends MostLevels
            ? never
            : ContentsSlip<Subject, Given, Place, As, [...Levels, unknown]>

/** A predicate, another promise and `optional(…)` can be meant for the promise itself. */
type AgainstPromise<Given> = [Extract<Given, Function | PromiseLike<unknown> | AsymmetricMatcher | Optional>] extends [
  never,
]
  ? Unawaited
  : never

/** An interface or a class does not extend `Record`, so a Date or a DOM node is not gone into. */
type ContentsSlip<Subject, Given, Place extends string, As extends Reading, Levels extends unknown[]> = [
  Given,
] extends [readonly unknown[]]
  ? ItemsSlip<Subject, Given, Place, As, Levels>
  : [Given] extends [Record<string, unknown>]
    ? {
        [Key in keyof Given & string]:
          | ValueSlip<Step<Subject, Key>, Given[Key], Key, As, Levels>
          | (As extends 'pattern' ? Unless<MayBeMissing<Given[Key]>, KeySlip<Subject, Key>> : never)
      }[keyof Given & string]
    : never

/** Each item is held against every item of the subject, not the one at its index, since the order may be ignored. */
type ItemsSlip<
  Subject,
  Given extends readonly unknown[],
  Place extends string,
  As extends Reading,
  Levels extends unknown[],
> = { [Index in keyof Given]: ValueSlip<Step<Subject, '*'>, Given[Index], Place, As, Levels> }[number]

type Unless<Condition, Slip> = true extends Condition ? never : Slip

/** A key that is optional in the pattern's own type may not be there, and `optional(…)` matches a missing member. */
type MayBeMissing<Given> = Given extends undefined | Optional ? true : false

type MayBeThenable<Type> = [Extract<Type, PromiseLike<unknown>>] extends [never] ? false : true

/** After Jest's `.resolves`, a nested matcher is still told that its subject is the promise. Its slip is dropped then. */
type MatcherSlip<Subject, Given> = [Given] extends [Carrying<infer Slip, infer Actual>]
  ? MayBeThenable<Actual> extends MayBeThenable<Subject>
    ? Slip
    : never
  : [Given] extends [AsyncMatcher<infer Judges, infer Proves>]
    ? PrerequisiteSlip<Subject, Judges, Proves>
    : [Given] extends [Matcher<infer Judges, infer Proves>]
      ? PrerequisiteSlip<Subject, Judges, Proves>
      : never

/**
 * For a user's matcher, whose prerequisite sets both type arguments. Neither is enough alone: `beEven().or(beASlug())`
 * names only its first half as `Judges`, and `beKindOf(String)` proves a string and judges anything.
 */
type PrerequisiteSlip<Subject, Judges, Proves> = [UsersSubjectSlip<Subject, Judges, ''>] extends [never]
  ? never
  : MayBeThenable<Judges> extends false
    ? UsersSubjectSlip<Subject, Proves, 'the nested matcher'>
    : never

/**
 * For a list of expected items. One that is written in place is not readonly, and each of its items has to fit. A constant
 * such as `ALL_STATES` may list more than this subject can be, so there one item that fits is enough.
 */
export type ListSlip<Item, Given, Place extends string = 'the subject'> = [Given] extends [unknown[]]
  ? { [Index in keyof Given]: ValueSlip<Item, Given[Index], Place> }[number]
  : [Given] extends [readonly (infer Each)[]]
    ? ValueSlip<Item, Each, Place>
    : IsUntold<Item> extends true
      ? never
      : ValueSlip<Item[], Given, Place>

/** For the arguments of a mock's call, each of which has its own type. */
export type CallSlip<Args, Given> = [Given] extends [readonly unknown[]]
  ? { [Index in keyof Given]: ValueSlip<Step<Args, Index>, Given[Index], 'the argument'> }[number]
  : ValueSlip<Args, Given>

export type CallsSlip<Args, Given> = [Given] extends [readonly unknown[]]
  ? { [Index in keyof Given]: CallSlip<Args, Given[Index]> }[number]
  : ListSlip<Args, Given>

/** For `haveProperties`, whose keys may be paths. */
export type PatternSlip<Subject, Given> = true extends IsUntold<Subject> | IsUntold<Given>
  ? never
  : { [Key in keyof Given & string]: PropertySlip<Subject, Key, Given[Key]> }[keyof Given & string]

/** Most keys are plain members, which need no reading as a path. */
type PropertySlip<Subject, Key extends string, Given> = Key extends keyof Subject
  ? ValueSlip<Subject[Key], Given, Key, 'pattern'>
  : Unless<MayBeMissing<Given>, PathSlip<Subject, Key>> | ValueSlip<ValueAt<Subject, Key>, Given, Key, 'pattern'>

/** For `haveEntries`. */
export type EntriesSlip<Subject, Given> = [Given] extends [Record<string, unknown>]
  ? {
      [Key in keyof Given & string]:
        | Unless<MayBeMissing<Given[Key]>, KeySlip<Subject, Key>>
        | ValueSlip<ValueOf<Subject>, Given[Key], Key>
    }[keyof Given & string]
  : never

/**
 * For the `properties` of an expected error. A built-in error class can be called without `new`, and takes any key. The
 * `cause` that is added here tells a user's class from `Error` even if it declares no member.
 */
export type ErrorSlip<Given> = Given extends { errorType: infer Type; properties: infer Pattern }
  ? Type extends (...args: never) => unknown
    ? never
    : 'prototype' extends keyof Type
      ? PatternSlip<Type['prototype'] & { cause: unknown; constructor: unknown }, Pattern>
      : never
  : never
