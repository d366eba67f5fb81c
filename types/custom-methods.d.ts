// Turns each matcher that a user lists in `CustomMatchers` into a method.
import type { AsymmetricMatcher, MethodName } from './generated/api.js'
import type { CustomMatchers } from './index.js'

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

export type CustomMethods<R> = {
  [Name in keyof CustomMatchers as MethodName<Name>]: ((...args: ArgsOf<Name>) => ResultOf<Name, R>) & GenericForm<Name>
}

export type CustomAsymmetricForms = {
  [Name in keyof CustomMatchers as MethodName<Name>]: (<Slot = AsymmetricMatcher>(...args: ArgsOf<Name>) => Slot) &
    GenericForm<Name>
}
