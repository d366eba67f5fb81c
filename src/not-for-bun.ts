// Bun gets this module in place of the Jest and Vitest entries. Those would do nothing there, or fail to load.

function refuse(): never {
  throw new Error('Under Bun, use nimble-matchers/bun, as in: bun test --preload nimble-matchers/bun')
}

export const sharedExamples: never = refuse()
export const itBehavesLike: never = sharedExamples
export const context: never = sharedExamples
