// The methods are inherited, so that a user's own declaration of a name wins.
import type { FurtherForms } from './generated/further-methods.js'
import type { FurtherMethods } from './generated/vitest-all.mjs'

export * from './vitest.mjs'

declare module 'vitest' {
  interface Assertion extends FurtherMethods {}
  interface AsymmetricMatchersContaining extends FurtherForms {}
}
