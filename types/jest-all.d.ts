// The methods are inherited, so that a user's own declaration of a name wins.
import './generated/jest-all.js'
import type { FurtherForms, FurtherMethods } from './generated/further-methods.js'

export * from './jest.js'

declare global {
  namespace jest {
    interface Matchers<R, T = {}> extends FurtherMethods<R, T> {}
    interface Expect extends FurtherForms {}
    interface InverseAsymmetricMatchers extends FurtherForms {}
  }
}

declare module 'jest-snapshot' {
  interface SnapshotMatchers<R extends void | Promise<void>, T> extends FurtherMethods<R, T> {}
}

declare module 'expect' {
  interface AsymmetricMatchers extends FurtherForms {}
}
