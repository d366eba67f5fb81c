// Equality on the values of real libraries, real compilers and jsdom.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { applicationHosts, hostNamed } from '../support/hosts.mjs'
import { assertPassed } from '../support/outcomes.mjs'
import { assertAllPass, suiteArguments, suiteOn } from '../support/suite.mjs'

/** The classes with private members, as each compiler writes them for engines that have none. */
function compiledClasses(host, project) {
  const tool = createRequire(join(host.folder, 'package.json'))
  const source = project.read('classes.js')
  const swc = (jsc) => tool('@swc/core').transformSync(source, { jsc, module: { type: 'es6' } }).code
  const minified = (code) => tool('terser').minify_sync(code, { module: true }).code
  const babel = (options, compact = false) =>
    tool('@babel/core').transformSync(source, {
      compact,
      presets: [[tool('@babel/preset-env'), { modules: false, ...options }]],
    }).code
  return {
    'typescript.js': tool('typescript').transpile(source, { target: 'es2020', module: 'esnext' }),
    'swc.js': swc({ target: 'es2020' }),
    'swc-es5.js': swc({ target: 'es5' }),
    'babel.js': babel({ targets: 'node 10' }),
    'babel-compact.js': babel({ targets: 'node 10', loose: true }, true),
    'babel-minified.js': minified(babel({ targets: 'node 10' })),
    'loose-minified.js': minified(babel({ targets: 'node 10', loose: true })),
    'swc-minified.js': minified(swc({ target: 'es2020' })),
    'esbuild-minified.js': tool('esbuild').transformSync(source, { target: 'es2020', minify: true }).code,
    'babel-loose.js': babel({ targets: 'ie 11', loose: true }),
  }
}

// Some of the libraries are published as ESM only.
const SETTINGS = { jest: { transformIgnorePatterns: ['/node_modules/(?!temporal-|vitest)'] } }

for (const host of [...applicationHosts(), hostNamed('newest-node-applications')]) {
  describe(host.name, () => {
    it('judges real values, and disagrees with its peers only where that is listed', async () => {
      const project = host.projectWith('real-values')
      project.write({
        ...compiledClasses(host, project),
        'deep-mock.js': `export * from '${host.runner}-mock-extended'`,
      })
      assertPassed(await host.runSpecs(project, { settings: SETTINGS[host.runner] }), 40)
    })

    it('judges platform objects under jsdom', () => {
      const environment = host.runner === 'jest' ? '--env=jsdom' : '--environment=jsdom'
      const project = suiteOn(host, (path) => path.endsWith('platform.spec.js'))
      return assertAllPass(project.run(host.runner, [...suiteArguments(host), environment]), 15)
    })
  })
}
