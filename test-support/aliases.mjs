import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))

/** A host project has the specs but no source, and there they run against the installed package. */
export const hasSource = existsSync(join(root, 'src/index.ts'))

/** What the specs import, for one runner. */
export function aliasesFor(runner) {
  const source = {
    [`nimble-matchers/${runner}/extended`]: join(root, `src/${runner}-extended.ts`),
    [`nimble-matchers/${runner}/all`]: join(root, `src/${runner}-all.ts`),
    [`nimble-matchers/${runner}`]: join(root, `src/${runner}.ts`),
    'nimble-matchers': join(root, 'src/index.ts'),
  }
  return {
    '#runner': join(root, `test-${runner}/runner.js`),
    '#extended': hasSource ? source[`nimble-matchers/${runner}/extended`] : `nimble-matchers/${runner}/extended`,
    '#support': join(root, 'test-support/index.js'),
    ...(hasSource ? source : {}),
  }
}

export const setUpEntryFor = (runner) =>
  hasSource ? join(root, `src/${runner}-all.ts`) : `nimble-matchers/${runner}/all`
