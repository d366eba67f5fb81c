// Follows a key or a path through a type, as src/values/paths/ does through a value.
//
// A step gives the type that it reaches, `never` if the key is surely missing, and `unknown` if the type cannot tell.
// Everything after an `unknown` is accepted.

import type { matchable } from '../generated/api.js'
import type { IsFinite } from './literals.js'
import type { IsPromise, IsUntold, Unawaited } from './subjects.js'

/** Steps past this many are accepted unread. */
type MostSteps = 8

type Reached<Value> = IsUntold<Value> extends true ? unknown : Value

type BuiltInErrorKeys = keyof Error | 'cause' | 'errors' | 'error' | 'suppressed'

/** Node adds `code` and more to the built-in errors. The last line is for DOMException. */
type IsBuiltInError<Owner> = Owner extends Error
  ? Error extends Owner
    ? true
    : keyof Owner extends BuiltInErrorKeys
      ? true
      : Owner extends { ABORT_ERR: unknown }
        ? true
        : false
  : false

/** Whether a type has more than its keys show: private members, which `keyof` leaves out, or a call signature. */
type HidesMembers<Owner> = { [Key in keyof Owner]: Owner[Key] } extends Owner ? false : true

type MayHaveAnyKey<Owner> = [keyof Owner] extends [never]
  ? true
  : typeof matchable extends keyof Owner
    ? true
    : IsBuiltInError<Owner> | HidesMembers<Owner>

type Unlisted<Owner, Key> = Key extends keyof Object ? unknown : true extends MayHaveAnyKey<Owner> ? unknown : never

type AtIndex<Owner, Key> = Key extends `${infer Index extends number}`
  ? Index extends keyof Owner
    ? Reached<Owner[Index]>
    : Owner extends Iterable<infer Item>
      ? Reached<Item>
      : Unlisted<Owner, Key>
  : Unlisted<Owner, Key>

type EveryValue<Owner> =
  Owner extends Iterable<infer Item>
    ? Reached<Item>
    : true extends MayHaveAnyKey<Owner>
      ? unknown
      : Reached<Owner[keyof Owner]>

/** A Map, Headers and their like take any key, as that may name an entry. */
type Entry<Owner, Key> = Key extends keyof Owner
  ? unknown
  : Owner extends ReadonlyMap<unknown, infer Value>
    ? Reached<Value>
    : unknown

/** One step, from each member of a union. */
export type Step<Owner, Key> = unknown extends Owner
  ? unknown
  : Owner extends null | undefined | void
    ? never
    : Owner extends { has(key: never): unknown; get(key: never): unknown }
      ? Entry<Owner, Key>
      : Key extends keyof Owner
        ? Reached<Owner[Key]>
        : Key extends '*'
          ? EveryValue<Owner>
          : AtIndex<Owner, Key>

/** `lines[0].sku` becomes `lines.0.sku`. */
type Dotted<Path> = Path extends `${infer Before}[${infer Index}]${infer After}`
  ? Dotted<`${Before}.${Index}${After}`>
  : Path

/** Whether the dots may be part of a key: the type has a key with a dot or a bracket, or an index signature. */
type MayBeOneKey<Owner, Path> = Owner extends unknown
  ? [Extract<keyof Owner, `${string}${'.' | '['}${string}`>] extends [never]
    ? Path extends `*.${string}`
      ? false
      : Path extends keyof Owner
        ? true
        : false
    : true
  : never

interface Missing<Key> {
  missing: Key
}

type EndOf<Value, Key> = [Value] extends [never] ? Missing<Key> : { found: Value }

type Follow<Owner, Path, Taken extends unknown[] = []> = Taken['length'] extends MostSteps
  ? { found: unknown }
  : Path extends `${infer Key}.${infer Rest}`
    ? true extends MayBeOneKey<Owner, Path>
      ? { found: unknown }
      : Key extends ''
        ? Follow<Owner, Rest, Taken>
        : [Step<Owner, Key>] extends [never]
          ? Missing<Key>
          : Follow<Step<Owner, Key>, Rest, [...Taken, Key]>
    : EndOf<Step<Owner, Path>, Path>

/** Where a path ends. One that is not written out, searches with `**`, or has a quoted key, is not followed. */
type End<Subject, Path> =
  IsUntold<Subject> extends true
    ? { found: unknown }
    : Path extends `${string}${'**' | "['" | '["'}${string}`
      ? { found: unknown }
      : Path extends string
        ? IsFinite<Path> extends true
          ? Follow<Subject, Dotted<Path>>
          : { found: unknown }
        : { found: unknown }

/** The type at the end of a path, or `unknown` if there is none. */
export type ValueAt<Subject, Path> = End<Subject, Path> extends { found: infer Value } ? Value : unknown

/** A path that may be one of several, such as the variable of a loop, is a slip only if each of them is. */
export type PathSlip<Subject, Path> = [End<Subject, Path>] extends [Missing<infer Key extends string>]
  ? IsPromise<Subject> extends true
    ? Unawaited
    : [Path] extends [Key]
      ? `the type has no property '${Key}'`
      : `the type has no property '${Key}', in the path '${Path & string}'`
  : never

/** For a key that is never read as a path. */
export type KeySlip<Subject, Key> = true extends IsUntold<Subject> | IsPromise<Subject>
  ? never
  : [Key] extends [string]
    ? false extends IsFinite<Key>
      ? never
      : [Step<Subject, Key>] extends [never]
        ? `the type has no property '${Key}'`
        : never
    : never

/** A list that is kept in a constant often serves several types, so there one path that exists is enough. */
type PathsSlip<Subject, Paths> = Paths extends unknown[]
  ? { [Index in keyof Paths]: PathSlip<Subject, Paths[Index]> }[number]
  : Paths extends readonly (infer Path)[]
    ? PathSlip<Subject, Path>
    : never

type PathOption = 'ignorePaths' | 'ignoreOrder' | 'keyPaths'

/** For the options that take a list of paths. An ignored path may be in the `Expected` value alone. */
export type OptionsSlip<Subject, Options, Expected = never> = true extends IsUntold<Subject> | IsPromise<Subject>
  ? never
  : { [Name in keyof Options & PathOption]: PathsSlip<Subject | Expected, Options[Name]> }[keyof Options & PathOption]
