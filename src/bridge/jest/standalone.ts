import { AsyncLocalStorage } from 'node:async_hooks'
import { hasEntry, installHost } from '../../host/host'
import { scopeIn } from '../../host/scope'
import { plainMethods } from '../tables/plain-table'
import { addMethods, type JestExpect, jestHost } from './methods'
import { jestRegistry, skipUncounted } from './private-state'

/**
 * Sets up the `expect` package without Jest. Nothing says when a test ends there, so a forgotten `await` goes
 * unnoticed.
 */
export function installInExpect(expect: JestExpect): void {
  addMethods(expect, jestRegistry(), plainMethods())
  // If a runner's entry is loaded too, `addMatchers` should go on extending that runner.
  if (!hasEntry())
    installHost({
      ...jestHost(() => expect),
      extend: (table) => expect.extend(table as never),
      scope: scopeIn(new AsyncLocalStorage()),
    })
  skipUncounted(jestRegistry())
}
