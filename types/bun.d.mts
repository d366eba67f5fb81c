import './generated/bun.mjs'
import type { FurtherForms, FurtherMethods } from './generated/further-methods.js'
import type { AsymmetricForms, OwnMethods } from './generated/methods.js'

export * from './generated/bun-helpers.mjs'

declare module 'bun:test' {
  interface Matchers<T = unknown> extends Omit<OwnMethods<void, T>, keyof MatchersBuiltin>, FurtherMethods<void, T> {}
  interface AsymmetricMatchers extends AsymmetricForms, FurtherForms {}
}
