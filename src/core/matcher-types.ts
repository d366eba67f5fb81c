import type { Status } from '../outcome/outcome'
import type { Match, Verdict } from '../outcome/verdict'
import type { Difference } from '../report/differences'
import type { AsymmetricMatcher } from '../values/guards'

/** Every value. Unlike `unknown` it does not swallow a union, so a callback beside it keeps its parameter types. */
export type Anything = NonNullable<unknown> | null | undefined

/**
 * An immutable, reusable check on a value.
 * `Subject` guides the types of its arguments, and `Narrowed` is what a match proves to `assertThat`.
 */
export interface Matcher<Subject = unknown, Narrowed = unknown> extends AsymmetricMatcher, Proving<Narrowed> {
  /** Matches when this matcher and the condition both do. */
  and<Also = unknown>(condition: AsyncProof<Both<Subject, Narrowed>, Also>): Matcher<Subject, Narrowed & Also>
  /** Matches when this matcher or the condition does. */
  or<Else = unknown>(condition: AsyncProof<Subject, Else>): Matcher<Subject, Narrowed | Else>
}

/** A matcher that takes time. It nests wherever another does, and is applied by `toMeetAsync`, `evaluateAsync` or a wait. */
export interface AsyncMatcher<Subject = unknown, Narrowed = unknown> extends Matcher<Subject, Narrowed> {
  /** Only carries the type. */
  readonly '~takesTime': true
  and<Also = unknown>(condition: AsyncProof<Both<Subject, Narrowed>, Also>): AsyncMatcher<Subject, Narrowed & Also>
  or<Else = unknown>(condition: AsyncProof<Subject, Else>): AsyncMatcher<Subject, Narrowed | Else>
}

/** A symbol, so that no editor offers it as a member. It does not exist at run time. */
export declare const proves: unique symbol

/**
 * Only carries a type: the type that a value is proved to have by matching. `Proved` is the parameter of a method,
 * which the compiler compares both ways. So a matcher fits where either a wider or a narrower type is asked for.
 */
export interface Proving<Proved> {
  [proves]?(value: Proved): void
}

/**
 * Infers the type that a matcher of release 0.4 or earlier proves. Such a matcher may come from a team's package that
 * brings its own copy of this one. No value fits `readonly [never]`, so adding this type to a union lets no further
 * value in, and no editor offers its members.
 */
type ProvingAsOfOld<Proved> = readonly [never] & { '~proves'?(value: Proved): void }

/**
 * `Then` while `Type` is an unresolved type parameter, and `never` once it is known.
 *
 * The compiler lets nothing be assigned to a conditional type that it cannot resolve. So each conditional type that
 * depends on the subject's type is in a union with this one, which accepts the value in generic code.
 *
 * It works because the keys of an unresolved type may be any key, including 'generic', while `unknown` has no keys.
 */
export type IfGeneric<Type, Then> = { generic: Then }['generic' & keyof ([Type] extends [never] ? unknown : unknown)]

type Both<Subject, Narrowed> = unknown extends Narrowed ? Subject : Narrowed

/** What `evaluate` returns. */
export interface Evaluation {
  readonly status: Status
  /** The text of the failure, or '' for a match. */
  readonly message: string
  readonly differences: Difference[]
}

/** What `part`, `allParts`, `anyPart` and `withFacts` return. */
export interface PartAnswer {
  readonly answerKind: 'part' | 'allParts' | 'anyPart'
}

/** What a `match` function or a predicate may return. */
export type Answer = boolean | Verdict | Match | Evaluation | PartAnswer

// Written as methods, whose parameters are bivariant: `(n: number) => boolean` then fits an unknown subject.
export type Predicate<Subject> = { test(actual: Subject): Answer }['test']
// biome-ignore lint/suspicious/noConfusingVoidType: an inspector may end with an assertion, which returns void
export type Inspector<Subject> = { inspect(actual: Subject): Answer | void }['inspect']

export type AsyncPredicate<Subject> = { test(actual: Subject): Answer | PromiseLike<Answer> }['test']
export type AsyncInspector<Subject> = {
  inspect(actual: Subject): Inspected | PromiseLike<Inspected>
}['inspect']
type Inspected = ReturnType<Inspector<unknown>>

/** What may stand for a value of this type: the value, with a matcher in place of any part. */
export type Expected<Subject> = Matcher<Subject> | AsymmetricMatcher | Like<Subject> | IfGeneric<Subject, Anything>

/** As a whole condition, a RegExp tests a string. */
type PatternFor<Subject> = Subject extends string ? RegExp : never

/** An expected value or a predicate. */
export type Condition<Subject> = Expected<Subject> | PatternFor<Subject> | Predicate<Settled<Subject>>

/** A condition that may also narrow its subject. */
export type Proof<Subject, Narrowed> =
  | Matcher<Subject, Narrowed>
  | ProvingAsOfOld<Narrowed>
  | AsymmetricMatcher
  | Like<Subject>
  | PatternFor<Subject>
  | Predicate<Subject>
  | IfGeneric<Subject, Anything>

/** A condition whose predicate may return a promise. */
export type AsyncCondition<Subject> = Expected<Subject> | PatternFor<Subject> | AsyncPredicate<Settled<Subject>>

/** Like `Proof`, a condition that may also narrow its subject's type. Here a predicate may return a promise. */
export type AsyncProof<Subject, Narrowed> =
  | Matcher<Subject, Narrowed>
  | ProvingAsOfOld<Narrowed>
  | AsymmetricMatcher
  | Like<Subject>
  | PatternFor<Subject>
  | AsyncPredicate<Subject>
  | IfGeneric<Subject, Anything>

/**
 * `Type` itself, but the compiler does not infer `Type` from a parameter that is written with this. The built-in
 * `NoInfer` would hide that the type is a union, and cannot be spread as a list of parameters.
 */
export type Known<Type> = [Type][Type extends unknown ? 0 : never]

/**
 * A parameter of the type `Type`, from whose argument the compiler also infers `Given`. It infers from both branches of a
 * conditional type, though only the first is ever taken. Unlike `Type & Given`, this changes nothing about what fits.
 * The tuple keeps the second branch from swallowing the first, and makes a list that is written in place not readonly.
 */
export type Capturing<Given, Type> = [Given] extends [unknown] ? Type : Given & [never]

/** After `.resolves` the runners still give the subject the promise's type. */
export type Settled<Subject> = Awaited<Subject>

type Like<Subject> = unknown extends Subject
  ? Anything
  : [Subject] extends [null | undefined]
    ? Anything
    : Shaped<Subject> | null | undefined

// A promise or a function may be about to meet `.rejects`, whose reason has no type.
// Most subjects are primitives or plain objects, so those are told apart first, by tests that need no `infer`.
type Shaped<Subject> = Subject extends string | number | boolean | bigint
  ? Widened<Subject>
  : Subject extends PromiseLike<unknown> | CallableFunction | NewableFunction
    ? Anything
    : Subject extends Iterable<unknown>
      ? ShapedCollection<Subject>
      : Subject extends Date | RegExp | symbol | null | undefined
        ? Subject
        : Subject | Fields<Subject>

// `string & {}` takes any string, and unlike `string` leaves the members of a union to be offered for completion.
type Widened<Subject> = Subject extends string
  ? string extends Subject
    ? string
    : Known<Subject> | (string & {})
  : Subject extends number
    ? number
    : Subject extends boolean
      ? boolean
      : bigint

type ShapedCollection<Subject> = Subject extends readonly (infer Item)[]
  ? readonly Expected<Item>[]
  : Subject extends ReadonlyMap<infer Key, infer Value>
    ? ReadonlyMap<Expected<Key>, Expected<Value>>
    : Subject extends ReadonlySet<infer Item>
      ? ReadonlySet<Expected<Item>>
      : Subject | Fields<Subject>

export type Fields<Subject> = { readonly [Key in keyof Subject]?: Expected<Subject[Key]> }

/** The type of a sequence's items, or `unknown` if the subject's type does not tell. */
export type ItemOf<Subject, Whole = Subject> =
  Subject extends Iterable<infer Item>
    ? Item
    : Subject extends PromiseLike<Iterable<infer Item>>
      ? Item
      : [Extract<Whole, Iterable<unknown> | PromiseLike<Iterable<unknown>>>] extends [never]
        ? unknown
        : never

export type OrUnknown<Type> = [Type] extends [never] ? unknown : Type

/**
 * One iterable of expected items, other than a string. Arrays are listed separately, though they are iterables too.
 * That makes the compiler report a type error at the item that is wrong.
 */
export type ItemList<Subject> = readonly Expected<ItemOf<Subject>>[] | (Iterable<Expected<ItemOf<Subject>>> & object)

/** A class, abstract or with a private constructor too, or a wrapper such as `Symbol`. */
export type Class<Instance = unknown> =
  | (abstract new (
      ...args: never
    ) => Instance)
  | (NewableFunction & { prototype: Instance })
  | SymbolConstructor
  | BigIntConstructor

/** What `beKindOf(Type)` proves about a value. */
export type InstanceOf<Type> = Type extends StringConstructor
  ? string
  : Type extends NumberConstructor
    ? number
    : Type extends BooleanConstructor
      ? boolean
      : Type extends BigIntConstructor
        ? bigint
        : Type extends SymbolConstructor
          ? symbol
          : Type extends ArrayConstructor
            ? unknown[]
            : Type extends MapConstructor
              ? Map<unknown, unknown>
              : Type extends SetConstructor
                ? Set<unknown>
                : Type extends ObjectConstructor
                  ? object
                  : Type extends abstract new (
                        ...args: never
                      ) => infer Instance
                    ? Instance
                    : Type extends { prototype: infer Instance }
                      ? Instance
                      : unknown
