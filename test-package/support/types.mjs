import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { succeeding } from '../../scripts/hosts.mjs'
import { root } from '../../scripts/root.mjs'

const GLOBAL_EXPECT =
  'const injected: typeof expect = expect\nexport { injected as expect }\nexport const mockOf: typeof jest.fn = jest.fn'

const importedFrom = (module, mocks) =>
  `import { ${mocks} } from '${module}'\nexport { expect } from '${module}'\nexport const mockOf: typeof ${mocks}.fn = ${mocks}.fn`

/** The ways in which a project gets the type of `expect`. */
export const FLAVOURS = {
  jest: [
    { name: '@types/jest', types: ['jest'], runner: GLOBAL_EXPECT },
    { name: '@jest/globals', types: [], runner: importedFrom('@jest/globals', 'jest') },
  ],
  vitest: [{ name: 'vitest', types: [], runner: importedFrom('vitest', 'vi') }],
}

/** Each folder holds the lines that first compiled with that release. A release's consumer is its folder and those before. */
const RELEASES = readdirSync(join(root, 'test-package/fixtures/releases')).map((version) => `releases/${version}`)

/** `types` holds right lines that the strict entry must accept, and `strict` wrong ones that only that entry refuses. */
const TYPED_FIXTURES = [...RELEASES, 'types', 'strict']

/** Compiles folders of fixtures, as one project, against the shipped declarations. `compiler` is the host whose TypeScript does it. */
export function compilation(
  host,
  flavour,
  { fixtures = TYPED_FIXTURES, type = 'module', compiler = host, options, files } = {},
) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    declaration: true,
    target: 'es2022',
    module: 'nodenext',
    skipLibCheck: true,
    types: ['node', ...flavour.types, `${host.entry}/all`],
    ...options,
  }
  const project = host.child()
  for (const folder of [fixtures].flat()) project.copy(`test-package/fixtures/${folder}`)
  project.write({
    'package.json': { type },
    'tsconfig.json': { compilerOptions },
    'runner.ts': flavour.runner,
    'helpers.ts': `export * from '${host.entry}'`,
    ...files,
  })
  return { project, running: compiler.run('tsc', ['--project', join(project.folder, 'tsconfig.json')]) }
}

/** The same, for fixtures that have no error. */
export const compile = (host, flavour, settings) => succeeding(compilation(host, flavour, settings).running)
