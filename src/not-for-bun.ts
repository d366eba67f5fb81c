// What Bun gets for the Jest and Vitest entries, which would otherwise do nothing there, or fail to link.

function refuse(): never {
  throw new Error('Under Bun, use nimble-matchers/bun, as in: bun test --preload nimble-matchers/bun')
}

export const sharedExamples: never = refuse()
export const itBehavesLike: never = sharedExamples
export const context: never = sharedExamples
