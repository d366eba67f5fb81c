import { expect as host } from 'expect'
import { installInExpect } from './bridge/jest/standalone'

installInExpect(host)

/** The `expect` of the `expect` package, with the same methods as `nimble-matchers/jest`. */
export const expect: typeof host = host
