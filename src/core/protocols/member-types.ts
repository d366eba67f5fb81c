import type { AsymmetricMatcher } from '../../values/guards'
import type { Class, IfGeneric, InstanceOf, Matcher, Proving } from '../matcher-types'
import type { Schema } from './schema'
import type { AnyClass, AnyConstructor, AnyProtocol, AnySchema, ForeignMatcher } from './unlisted'

// These keys only carry types. They are symbols, so that no editor offers them as members.
declare const itemsAre: unique symbol
declare const unlessNil: unique symbol

/** What may describe a member of any type: a class, a matcher, a protocol, a schema, `optional(…)` or a literal. */
export type Member = NonNullable<unknown> | null

/** What `conformTo` takes: a protocol, a schema, a class, or an object of members. */
export type AnyDescription = AnyProtocol | AnySchema | AnyClass | MembersOf<unknown>

/** One entry for each member of an interface. */
export type MembersOf<Shape> =
  | (unknown extends Shape
      ? { readonly [key: PropertyKey]: Member }
      : { readonly [Key in keyof Shape]-?: MemberFor<Shape[Key]> })
  | IfGeneric<Shape, object>

/** What may describe a member of that type. It may say more or less than the type, and cannot contradict it. */
export type MemberFor<Value> =
  | (unknown extends Value
      ? Member
      :
          | Describing<Value>
          | Ours<Value | null | undefined, Value>
          | Ours<NonNullable<Value>, Value>
          | ForeignMatcher
          | AnySchema)
  | IfGeneric<Value, Member>

type Describing<Value> = Value extends string | number | boolean | bigint | symbol
  ? Value | WrapperOf<Value>
  : Value extends CallableFunction | NewableFunction
    ? FunctionConstructor | ObjectConstructor
    : Value extends object
      ? Value | ClassOf<Value> | MembersOf<Value> | (string extends Value ? Member : never)
      : Exclude<Value, undefined>

type WrapperOf<Value> = Value extends string
  ? StringConstructor
  : Value extends number
    ? NumberConstructor
    : Value extends boolean
      ? BooleanConstructor
      : Value extends bigint
        ? BigIntConstructor
        : SymbolConstructor

/** A class whose instances have at least one member in common with `Value`. The class `String` is ruled out. */
type ClassOf<Value> = NewableLike<Value> | CallableLike<Value>

// An intersection would be shorter, but inside one the compiler does not ask for a member in common.
interface NewableLike<Value> extends InstancesLike<Value>, AnyConstructor {
  readonly prototype: InstancesLike<Value>['prototype']
}

interface CallableLike<Value> extends InstancesLike<Value> {
  (...args: never): unknown
}

interface InstancesLike<Value> {
  readonly prototype: { readonly [Key in keyof Value & string]?: unknown }
  readonly fromCharCode?: never
}

/**
 * One of our matchers or protocols, or `optional(…)`, as the description of a member of the type `Value`. It fits if it
 * proves no type, or proves the same broad sort as the member's: string, number, boolean or object.
 *
 * For `listOf(item)`, `item` is checked against the type of the member's items. `optional(…)` fits only a member that
 * may be `null` or `undefined`.
 *
 * All the keys here are optional, so the compiler accepts only a value that has at least one of them.
 */
interface Ours<Proved, Value> extends Proving<SortOf<Proved>> {
  readonly [itemsAre]?: Proved extends Iterable<infer Item> ? MemberFor<Item> : Proved extends object ? Member : never
  readonly [unlessNil]?: [Extract<null | undefined, Value>] extends [never] ? never : MemberFor<NonNullable<Value>>
}

type SortOf<Value> = Value extends string
  ? string
  : Value extends number
    ? number
    : Value extends boolean
      ? boolean
      : Value extends object
        ? object
        : Value

/** What `listOf` makes. */
export interface ListOf<Inner> extends Matcher<unknown, Conforming<Inner>[]> {
  /** Only carries the type. */
  readonly [itemsAre]?: Inner
}

/** An interface, written down so that it exists at run time. */
export interface Protocol<Shape = unknown> extends Proving<Shape> {
  readonly name: string
  /**
   * For a protocol that lists no members: returns a new protocol that also matches instances of these classes and of
   * their subclasses.
   */
  adoptedBy(...classes: Class[]): Protocol<Shape>
}

/** A member that may also be nil. */
export interface Optional<Inner = unknown> {
  readonly optional: Inner
  /** Only carries the type. */
  readonly [unlessNil]?: Inner
}

/** What conforming to a protocol, schema, class or members object proves about a value. */
export type Conforming<Description> =
  Description extends Schema<infer Input>
    ? Input
    : Description extends Class
      ? InstanceOf<Description>
      : Description extends Protocol<infer Shape>
        ? Shape
        : Description extends Matcher<infer _Subject, infer Narrowed>
          ? Narrowed
          : Description extends AsymmetricMatcher
            ? unknown
            : Description extends Optional<infer Inner>
              ? Conforming<Inner> | null | undefined
              : Description extends object
                ? { -readonly [Key in keyof Description]: Conforming<Description[Key]> }
                : Description
