import { describe, it } from 'node:test'
import { hostNamed, hosts } from '../support/hosts.mjs'
import { compile, FLAVOURS } from '../support/types.mjs'

const COMPILERS = [
  ['5.9', hostNamed('jest29')],
  ['6', hostNamed('jest30')],
  ['7', hostNamed('vitest5')],
]

/** Every compiler meets both runners. Vitest 3's own declarations fail on TypeScript 7. */
const VERSIONS = { jest29: ['5.9'], jest30: ['6', '7'], vitest3: ['5.9'], vitest4: ['6', '7'], vitest5: ['7'] }

const OTHER_PLUGINS = {
  '@types/jest': "import '@testing-library/jest-dom'",
  '@jest/globals': `import '@testing-library/jest-dom/jest-globals'
declare module '@jest/expect' { interface Matchers<R> extends jest.Matchers<R> {} }`,
  vitest: `import '@testing-library/jest-dom/vitest'
declare module 'vitest' { interface Matchers extends jest.Matchers<void> {} }`,
}

for (const host of hosts) {
  for (const flavour of FLAVOURS[host.runner]) {
    describe(`${host.name} with ${flavour.name}`, () => {
      for (const [version, compiler] of COMPILERS.filter(([version]) => VERSIONS[host.name].includes(version))) {
        for (const type of ['module', 'commonjs']) {
          it(`compiles on TypeScript ${version} as ${type}, declarations included`, () =>
            compile(host, flavour, { compiler, type, options: { skipLibCheck: false } }))
        }
      }

      it("compiles with a bundler's resolution and the strictest options", () => {
        const strictest = { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true, isolatedModules: true }
        return compile(host, flavour, { options: { module: 'preserve', ...strictest } })
      })

      // Their declarations need skipLibCheck, with or without ours. helpers.ts loads ours, and files go by name.
      for (const [order, file] of Object.entries({ before: 'earlier.ts', after: 'later.ts' })) {
        it(`compiles with jest-extended and jest-dom loaded ${order} it`, () => {
          const files = { [file]: `import 'jest-extended'\n${OTHER_PLUGINS[flavour.name]}` }
          // Under nodenext, jest-dom's Vitest types are lost to any later addition to Assertion: see the troubleshooting.
          const options = order === 'before' && host.runner === 'vitest' ? { module: 'preserve' } : {}
          return compile(host, flavour, { fixtures: 'types-of-others', files, options })
        })
      }

      if (host.name !== 'jest29') return
      it('compiles with the resolution of Node 10', () =>
        compile(host, flavour, { type: 'commonjs', options: { module: 'commonjs', moduleResolution: 'node10' } }))
    })
  }
}
