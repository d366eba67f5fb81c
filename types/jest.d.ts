import './generated/jest.js'
import type { AsymmetricForms, Methods, OwnMethods } from './generated/methods.js'

export * from './generated/jest-helpers.js'

// For @types/jest.
declare global {
  namespace jest {
    interface Matchers<R, T = {}> extends OwnMethods<R, T> {}
    interface Expect extends AsymmetricForms {}
    interface InverseAsymmetricMatchers extends AsymmetricForms {}
  }
}

// The `expect` of @jest/globals returns `Matchers & SnapshotMatchers`. jest-dom merges into the first through a
// re-export, and TypeScript drops one side when an interface is merged by two routes. So the methods go on the second.
declare module 'jest-snapshot' {
  interface SnapshotMatchers<R extends void | Promise<void>, T> extends Methods<R, T> {}
}

declare module 'expect' {
  interface AsymmetricMatchers extends AsymmetricForms {}
}
