export * as helpers from 'nimble-matchers/vitest'
export { vi as mocks } from 'vitest'
