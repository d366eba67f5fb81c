export { jest as mocks } from '@jest/globals'
export * as helpers from 'nimble-matchers/jest'
