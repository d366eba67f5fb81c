// The one set-up file, for Jest and for Vitest.
import { addMatchers } from 'nimble-matchers'
import * as mine from './matchers.js'

addMatchers(mine)

type Mine = typeof mine
declare module 'nimble-matchers' {
  interface CustomMatchers extends Mine {}
}
