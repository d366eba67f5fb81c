import { describe, it } from 'node:test'
import { hostNamed, hosts } from '../support/hosts.mjs'
import { compileStrictly, STRICT_IMPORT } from '../support/strict.mjs'
import { compile, FLAVOURS } from '../support/types.mjs'

const COMPILERS = [
  ['5.9', hostNamed('jest29')],
  ['6', hostNamed('jest30')],
  ['7', hostNamed('vitest5')],
]

/** Every compiler meets both runners. Vitest 3's own declarations fail on TypeScript 7. */
const VERSIONS = { jest29: ['5.9'], jest30: ['6', '7'], vitest3: ['5.9'], vitest4: ['6', '7'], vitest5: ['7'] }

const STRICTEST = {
  module: 'preserve',
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  isolatedModules: true,
}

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

      it("compiles with a bundler's resolution and the strictest options", () =>
        compile(host, flavour, { options: STRICTEST }))

      // strict.test.mjs has tried each host's own compiler. This is the newest that the host works with.
      const [newest, compiler] = COMPILERS.find(([version]) => version === VERSIONS[host.name].at(-1))
      it(`refuses only the slips with the strict entry, on TypeScript ${newest} with the strictest options`, () =>
        compileStrictly(host, flavour, { compiler, type: 'commonjs', options: { ...STRICTEST, skipLibCheck: false } }))

      it('compiles with the strict entry beside jest-extended and jest-dom', () => {
        const files = { ...STRICT_IMPORT, 'earlier.ts': `import 'jest-extended'\n${OTHER_PLUGINS[flavour.name]}` }
        return compile(host, flavour, { compiler, fixtures: 'types-of-others', files, options: { module: 'preserve' } })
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

      // The compiler looks for types that a declaration cannot name only in a project with no other error.
      for (const strictNullChecks of host.name === 'vitest5' ? [true, false] : []) {
        it(`can emit declarations with the strict entry, when strictNullChecks is ${strictNullChecks}`, () =>
          compile(host, flavour, {
            fixtures: ['releases/0.1', 'types'],
            files: STRICT_IMPORT,
            options: { strictNullChecks },
          }))
      }

      if (host.name !== 'jest29') return
      it('compiles with the resolution of Node 10', () =>
        compile(host, flavour, { type: 'commonjs', options: { module: 'commonjs', moduleResolution: 'node10' } }))
    })
  }
}
