import { AsyncLocalStorage } from 'node:async_hooks'
import { hasEntry, installHost } from '../../host/host'
import { scopeIn } from '../../host/scope'
import { plainMethods } from '../tables/plain-table'
import { addMethods, type JestExpect, jestHost } from './methods'
import { jestRegistry, skipUncounted } from './private-state'

/** For the `expect` package with no Jest around it, where nothing tells when a test ends. */
export function installInExpect(expect: JestExpect): void {
  addMethods(expect, jestRegistry(), plainMethods())
  // Under a runner that has an entry of ours, that runner is the one that `addMatchers` means.
  if (!hasEntry())
    installHost({
      ...jestHost(() => expect),
      extend: (table) => expect.extend(table as never),
      scope: scopeIn(new AsyncLocalStorage()),
    })
  skipUncounted(jestRegistry())
}
