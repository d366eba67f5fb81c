// Reads the types of a matcher's arguments from the entries of its `args`, so that a definition needs no annotation.

import type { AsymmetricMatcher } from '../../values/guards'
import type { Class, Matcher, Predicate } from '../matcher-types'
import type { Conforming, ListOf, Member, Optional, Protocol } from '../protocols/member-types'
import type { Schema } from '../protocols/schema'

declare const holding: unique symbol

/** What `arg.condition`, `arg.options` and `arg.rest` give. */
export interface ArgumentKind<Holds = unknown> {
  readonly argumentKind: 'condition' | 'options' | 'rest'
  /** Only carries a type: the entries that `arg.options` or `arg.rest` was given. */
  readonly [holding]?: Holds
}

/**
 * One item of a definition's `args`, for an argument of any type. It is anything that may describe a property in
 * `conformTo`, such as a class or a matcher, or an `ArgumentKind`.
 */
export type ArgumentEntry = Member

/**
 * The type of `arg.condition` inside a definition. It fits wherever a condition is asked for, whatever the subject.
 * `Condition<unknown>` would not, as that is any value at all.
 */
type SomeCondition = Matcher | Predicate<unknown>

/** Written as a method, whose parameters are bivariant: any function fits it, and `match` can call it. */
type SomeFunction = { call(...args: unknown[]): unknown }['call']

/**
 * The type that `optional(…)` returns. A Zod schema has a member named `optional` too, so `~standard` is ruled out to
 * keep schemas from fitting.
 */
type OptionalEntry<Inner = unknown> = Optional<Inner> & { '~standard'?: never }

/** `optional` also lets `null` through at run time. The type leaves it out, so that a default value covers the rest. */
type ArgumentFor<Entry> =
  Entry extends OptionalEntry<infer Inner>
    ? ArgumentFor<Inner> | undefined
    : Entry extends ArgumentKind<infer Holds>
      ? Holds extends { options: infer Options }
        ? { [Key in keyof Options]?: ArgumentFor<Options[Key]> | undefined }
        : SomeCondition
      : ValueFor<Entry>

/**
 * The type of the argument that an entry of `args` describes. It is like `Conforming`, but looser, since a caller
 * supplies the value: a list may be readonly, and an optional member may be left out.
 */
type ValueFor<Entry> = Entry extends FunctionConstructor
  ? SomeFunction
  : Entry extends ArrayConstructor
    ? readonly unknown[]
    : Entry extends ListOf<infer Item>
      ? unknown extends Item
        ? Conforming<Entry>
        : readonly ArgumentFor<Item>[]
      : Entry extends AsymmetricMatcher | Class | Protocol | Schema | readonly unknown[]
        ? Conforming<Entry>
        : Entry extends object
          ? { [Key in keyof Entry as Entry[Key] extends OptionalEntry ? never : Key]: ArgumentFor<Entry[Key]> } & {
              [Key in keyof Entry as Entry[Key] extends OptionalEntry ? Key : never]?: ArgumentFor<Entry[Key]> | null
            }
          : Entry

type HeldBy<Entry> = Entry extends ArgumentKind<infer Holds> ? Holds : unknown

type MayBeLeftOut<Entry> = Entry extends OptionalEntry
  ? true
  : HeldBy<Entry> extends { options: unknown } | { rest: OptionalEntry }
    ? true
    : false

/** The parameters that follow the subject. An argument may be left out only if all those after it may. */
export type ParametersFor<Entries> = Entries extends readonly [infer Entry, ...infer Later]
  ? HeldBy<Entry> extends { rest: infer Each }
    ? ArgumentFor<Each>[]
    : MayBeLeftOut<Entries[number]> extends true
      ? [ArgumentFor<Entry>?, ...ParametersFor<Later>]
      : [ArgumentFor<Entry>, ...ParametersFor<Later>]
  : []

/**
 * `Declared` are the parameters of `match` or `prepare`, whose annotations win over the entries. The entries still say
 * how many arguments there are: the function may ignore the last ones, and need not mark one as optional.
 */
export type Completed<Declared extends unknown[], Entries> = ParametersFor<Entries>['length'] extends Declared['length']
  ? Declared
  : Entries extends readonly [unknown, ...unknown[]]
    ? Extract<Overlaid<ParametersFor<Entries>, Declared>, unknown[]>
    : Declared

type Overlaid<Listed, Declared> = {
  [Index in keyof Listed]: Index extends keyof Declared ? Declared[Index] : Listed[Index]
}

/** The caller may give any value for a condition that has no annotation. */
export type ForCaller<Args extends unknown[]> = Extract<
  { [Index in keyof Args]: Args[Index] | PlainValueFor<Args[Index]> },
  unknown[]
>

type PlainValueFor<Argument> = [Argument] extends [SomeCondition | undefined]
  ? SomeCondition extends Argument
    ? NonNullable<unknown> | null | undefined // Spelt out, as a user's declaration file cannot name `Anything`.
    : never
  : never
