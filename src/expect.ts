import { expect as host } from 'expect'
import { installInExpect } from './bridge/jest/standalone'

installInExpect(host)

/** The `expect` of the `expect` package, with every method of this package. */
export const expect: typeof host = host
