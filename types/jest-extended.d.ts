// The methods are inherited, so that a user's own declaration of a name wins.
import type { JestForms, JestMethods } from './generated/extended-methods.js'

export * from './jest-all.js'

declare global {
  namespace jest {
    interface Matchers<R, T = {}> extends JestMethods<R> {}
    interface Expect extends JestForms {}
    interface InverseAsymmetricMatchers extends JestForms {}
  }
}

declare module 'jest-snapshot' {
  interface SnapshotMatchers<R extends void | Promise<void>, T> extends JestMethods<R> {}
}

declare module 'expect' {
  interface AsymmetricMatchers extends JestForms {}
}
