import type { ArgsOf, CustomNames, GenericForm, ResultOf, StrictThis, UnlessGeneric } from './custom-methods.js'
import type { MethodName } from './generated/api.js'
import type { AsymmetricForms } from './generated/methods.js'
import type { SwappedMethods } from './generated/vitest.mjs'
import type { Noted, WhenStrict } from './strict/index.js'
import type { Received, Result } from './vitest-subject.mjs'

export * from './generated/vitest-helpers.mjs'

/** A mapped type has no `this` type, so each method infers the assertion that it is called on. */
type PlainMethod<Name extends CustomNames> = (<A>(this: A, ...args: ArgsOf<Name>) => ResultOf<Name, Result<A>>) &
  GenericForm<Name>

type StrictMethod<Name extends CustomNames> = <A, const Given = unknown>(
  this: StrictThis<Name, A, Received<A>, Given>,
  ...args: Noted<Given, ArgsOf<Name>>
) => ResultOf<Name, Result<A>>

type CustomMethods = {
  [Name in CustomNames as MethodName<Name>]: WhenStrict<
    UnlessGeneric<Name, StrictMethod<Name>, PlainMethod<Name>>,
    PlainMethod<Name>
  >
}

declare module 'vitest' {
  interface Assertion extends CustomMethods, SwappedMethods {}
  interface AsymmetricMatchersContaining extends AsymmetricForms {}
}
