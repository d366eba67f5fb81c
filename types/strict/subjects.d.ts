// Finds a subject that a matcher can never judge. A union is refused only if none of its members can be judged.

import type { Conforming, DateValue } from '../generated/api.js'

type Callable = Function
type Bytes = ArrayBufferView | ArrayBufferLike

/** Without the library `dom.iterable`, a NodeList or Headers shows only an index or `forEach`. */
type Sequence = object & (Iterable<unknown> | ArrayLike<unknown> | { forEach: unknown })

/** An array counts because a recording is one. */
type Stream =
  | AsyncIterable<unknown>
  | readonly unknown[]
  | { getReader: unknown }
  | { subscribe: unknown }
  | { observe: unknown }
  | { destroy: unknown }
  | { '@@observable': unknown }

interface Kind<Accepted, Except = never> {
  accepted: Accepted
  except: Except
}

/** What may follow `@judges` in a doc comment. Each kind is wider than the truth wherever a type cannot tell. */
interface Kinds {
  'a string': Kind<string>
  'a string or bytes': Kind<string | Bytes>
  'a sequence': Kind<Sequence>
  'a string or a sequence': Kind<string | Sequence | Bytes>
  'a value that has a size': Kind<string | object, Promise<unknown> | Callable | Date | RegExp>
  'a value that has an order': Kind<number | bigint | string | object, Promise<unknown> | Callable | readonly unknown[]>
  'a number, a date or an object of them': Kind<number | bigint | object, Promise<unknown> | Callable>
  'a date': Kind<DateValue | string>
  'an object': Kind<object>
  'an object of mocks': Kind<object, Promise<unknown>>
  'a Map or an object': Kind<object, Promise<unknown> | readonly unknown[] | Set<unknown>>
  'a function': Kind<Callable>
  'a class': Kind<Callable>
  // A mock often has the type of the function that it stands for, and a spy's type may have no call signature.
  'a mock function': Kind<Callable | { mock: unknown } | { args: unknown }>
  'a promise': Kind<{ then: unknown }>
  'a stream': Kind<Stream>
  'a promise or a stream': Kind<{ then: unknown } | Stream>
  'a Response': Kind<{ headers: unknown }>
  'a thrown value': Kind<unknown, Promise<unknown> | Callable>
  'a value that is no promise': Kind<unknown, Promise<unknown>>
}

export type Unawaited = 'the subject is a promise: await it, or use .resolves or .rejects'

/**
 * Whether nothing is known of a subject. A variable that starts as `null` and is set in a callback is narrowed to `null`
 * by the compiler, so that type tells nothing either.
 */
export type IsUntold<Subject> = unknown extends Subject
  ? true
  : [Subject] extends [null | undefined | void]
    ? true
    : false

/** A promise with more members, such as a query builder or a child process, may well be meant as it is. */
export type IsPromise<Subject> = [NonNullable<Subject>] extends [Promise<unknown>]
  ? keyof NonNullable<Subject> extends keyof Promise<unknown>
    ? true
    : false
  : false

type IsExcepted<Member, Except> = Member extends Except
  ? Member extends Promise<unknown>
    ? IsPromise<Member>
    : true
  : false

/** A type such as `object` or `Iterable<string>` is accepted because some of its values are. */
type IsOfKind<Member, Accepted, Except> = Member extends Accepted
  ? IsExcepted<Member, Except> extends true
    ? false
    : true
  : Member extends null | undefined | void | Callable
    ? false
    : [keyof Member & string] extends [never]
      ? true
      : [Extract<Accepted, Member>] extends [never]
        ? false
        : true

type Unjudged<Subject, Sentence> = IsPromise<Subject> extends true ? Unawaited : Sentence

/** Without `strictNullChecks`, a subject of any type may be `undefined`, which some matchers can judge. */
type MayBeJudgedAsNil<Subject, Accepted> = [unknown, undefined] extends [Accepted, Subject] ? true : false

export type SubjectSlip<Subject, Name extends string, Needs extends keyof Kinds> = true extends
  | IsUntold<Subject>
  | MayBeJudgedAsNil<Subject, Kinds[Needs]['accepted']>
  ? never
  : true extends IsOfKind<Subject, Kinds[Needs]['accepted'], Kinds[Needs]['except']>
    ? never
    : Unjudged<Subject, `${Name} can only judge ${Needs}`>

/**
 * For `beKindOf` and `conformTo`. These check what the types only claim, so any subject is accepted, except a promise
 * that is held against something which no promise is.
 */
export type DescriptionSlip<Subject, Description> =
  IsUntold<Subject> extends true
    ? never
    : IsPromise<Subject> extends true
      ? true extends MayBePromise<Conforming<Description>, NonNullable<Subject>>
        ? never
        : unknown extends Description
          ? never
          : Unawaited
      : never

type MayBePromise<Described, Subject> = Subject extends Described
  ? true
  : Described extends { then: unknown }
    ? true
    : false

type Widened<Type> = Type extends string
  ? string
  : Type extends number
    ? number
    : Type extends boolean
      ? boolean
      : Type extends bigint
        ? bigint
        : Type

type KeysThatTell<Type> = Exclude<keyof Type & string, keyof Object>

/** Whether a value could have both types. Two object types count as soon as they have a key in common. */
type Overlap<Left, Right> = Left extends unknown
  ? Right extends unknown
    ? Widened<Left> extends Widened<Right>
      ? true
      : Right extends Left
        ? true
        : [Left, Right] extends [object, object]
          ? [KeysThatTell<Left>] extends [never]
            ? true
            : [KeysThatTell<Left> & KeysThatTell<Right>] extends [never]
              ? false
              : true
          : false
    : never
  : never

/** For a user's matcher, whose type says that it judges `Judges`. */
export type UsersSubjectSlip<Subject, Judges, Name extends string> = true extends IsUntold<Subject> | IsUntold<Judges>
  ? never
  : true extends Overlap<Subject, Judges>
    ? never
    : Unjudged<Subject, `${Name} can never judge a subject of this type`>
