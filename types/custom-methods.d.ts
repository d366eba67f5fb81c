// Turns each matcher that a user lists in `CustomMatchers` into a method.
import type { AsymmetricMatcher, MethodName } from './generated/api.js'
import type { CustomMatchers } from './index.js'
import type { CustomSlip, Judged, Noted, Refusal, WhenStrict } from './strict/index.js'

export type CustomNames = keyof CustomMatchers

export type ArgsOf<Name extends CustomNames> = CustomMatchers[Name] extends (...args: infer Args) => unknown
  ? Args
  : never

/** A mapped type loses a function's type parameters, so a generic matcher's own signature stays as an overload. */
export type GenericForm<Name extends CustomNames> = CustomMatchers[Name] extends (...args: infer Args) => infer Result
  ? Same<(...args: Args) => Result, CustomMatchers[Name]> extends true
    ? unknown
    : CustomMatchers[Name]
  : unknown

type Same<Left, Right> = (<T>() => T extends Left ? 1 : 2) extends <T>() => T extends Right ? 1 : 2 ? true : false

/** The method of an async matcher returns a promise. */
export type ResultOf<Name extends CustomNames, R> = CustomMatchers[Name] extends (...args: never) => {
  readonly '~takesTime': true
}
  ? Promise<void>
  : R

/**
 * The `this` of a user's method under the strict entry. It infers the assertion `A` that it is called on, since a mapped type has no
 * `this` type. `Subject` is what that assertion judges.
 */
export type StrictThis<Name extends CustomNames, A, Subject, Given> = Noted<
  A,
  Refusal<CustomSlip<Subject, CustomMatchers[Name], Name, Given>>
>

/** A generic matcher keeps its plain method, as a call that fits its own signature could not be refused anyway. */
export type UnlessGeneric<Name extends CustomNames, Strict, Plain> = unknown extends GenericForm<Name> ? Strict : Plain

type PlainMethod<Name extends CustomNames, R> = ((...args: ArgsOf<Name>) => ResultOf<Name, R>) & GenericForm<Name>

type StrictMethod<Name extends CustomNames, R, T> = <A, const Given = unknown>(
  this: StrictThis<Name, A, Judged<A, R, T>, Given>,
  ...args: Noted<Given, ArgsOf<Name>>
) => ResultOf<Name, R>

export type CustomMethods<R, T> = WhenStrict<
  {
    [Name in keyof CustomMatchers as MethodName<Name>]: UnlessGeneric<
      Name,
      StrictMethod<Name, R, T>,
      PlainMethod<Name, R>
    >
  },
  { [Name in keyof CustomMatchers as MethodName<Name>]: PlainMethod<Name, R> }
>

export type CustomAsymmetricForms = {
  [Name in keyof CustomMatchers as MethodName<Name>]: (<Slot = AsymmetricMatcher>(...args: ArgsOf<Name>) => Slot) &
    GenericForm<Name>
}
