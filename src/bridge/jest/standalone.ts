import { AsyncLocalStorage } from 'node:async_hooks'
import { provideScope } from '../../waiting/uncounted'
import { allMethods } from '../table'
import { addMethods } from './methods'
import { jestRegistry, skipUncounted } from './private-state'

/** For the `expect` package with no Jest around it, where nothing tells when a test ends. */
export function installInExpect(expect: Parameters<typeof addMethods>[0]): void {
  addMethods(expect, jestRegistry(), () => allMethods())
  skipUncounted(jestRegistry())
  provideScope(new AsyncLocalStorage())
}
