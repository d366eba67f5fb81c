import type { AsymmetricMatcher } from '../../values/guards'
import type { Class, IfGeneric, InstanceOf, Matcher, Proving } from '../matcher-types'
import type { Schema } from './schema'

/** What may describe a member of any type. */
export type Member = Class | AsymmetricMatcher | Protocol | Schema | Optional | NonNullable<unknown> | null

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
          | MatcherOf<Value>
          | Schema
          | ([Extract<Value, null | undefined>] extends [never] ? never : Optional<MemberFor<NonNullable<Value>>>))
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

/** A class whose instances have a member in common with the type, and are no strings. */
interface ClassOf<Value> {
  readonly prototype: { readonly [Key in keyof Value & string]?: unknown }
  readonly apply: unknown
  readonly fromCharCode?: never
}

/** A matcher or protocol that proves nothing, or something of the right sort. The items of a list are checked in turn. */
type MatcherOf<Value> =
  | MatcherFor<Value | null | undefined>
  | MatcherFor<NonNullable<Value>>
  | ProtocolFor<Value>
  | ProtocolFor<NonNullable<Value>>

interface MatcherFor<Value> extends AsymmetricMatcher, Proving<SortOf<Value>> {
  readonly '~items'?: Value extends Iterable<infer Item> ? MemberFor<Item> : Value extends object ? Member : never
}

interface ProtocolFor<Value> extends Proving<SortOf<Value>> {
  readonly adoptedBy: unknown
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
  readonly '~items'?: Inner
}

/** An interface, written down so that it exists at run time. */
export interface Protocol<Shape = unknown> extends Proving<Shape> {
  readonly name: string
  /** For a marker: a new protocol that also matches the kinds of these classes. */
  adoptedBy(...classes: Class[]): Protocol<Shape>
}

/** A member that may also be nil. */
export interface Optional<Inner = unknown> {
  readonly optional: Inner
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
