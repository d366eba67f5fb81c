import './generated/vitest.mjs'
import type { ArgsOf, CustomNames, GenericForm, ResultOf } from './custom-methods.js'
import type { MethodName } from './generated/api.js'
import type { AsymmetricForms } from './methods.js'
import type { Result } from './vitest-subject.mjs'

export * from './generated/vitest-helpers.mjs'

/** A mapped type has no `this` type, so each method infers the assertion that it is called on. */
type CustomMethods = {
  [Name in CustomNames as MethodName<Name>]: (<A>(this: A, ...args: ArgsOf<Name>) => ResultOf<Name, Result<A>>) &
    GenericForm<Name>
}

declare module 'vitest' {
  interface Assertion extends CustomMethods {}
  interface AsymmetricMatchersContaining extends AsymmetricForms {}
}
