// Each piece of private state in ARCHITECTURE.md, missing or in another shape. A copy of the runner is edited to play a
// later version. We then have to say what to configure, or go without one feature and say so once.
import assert from 'node:assert/strict'
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { before, describe, it } from 'node:test'
import { run, scratchFolder, succeeding } from '../../scripts/hosts.mjs'
import { hostNamed } from '../support/hosts.mjs'
import { assertPassed } from '../support/outcomes.mjs'

const CANNOT_REGISTER = /its entry cannot add the methods.*expect\.extend\(matchers\)/
const USE_AFTER_ENV = /List it under Jest's setupFilesAfterEnv/
const AFTER_ENV = { setupFiles: [], setupFilesAfterEnv: ['nimble-matchers/jest/all'] }

/**
 * `edit` names a folder of scripts, and what to replace in them. Then either the run stops with `advice`, or every feature
 * works but those in `lost`, and the run gives the `warning` once, if there is one.
 */
const CASES = {
  jest30: {
    'no registry': {
      edit: ['expect/build', '$$jest-matchers-object', 'elsewhere'],
      settings: AFTER_ENV,
      advice: CANNOT_REGISTER,
      bareWarning: /ignore the testers/,
    },
    'no registry, from setupFiles': {
      edit: ['expect/build', '$$jest-matchers-object', 'elsewhere'],
      advice: USE_AFTER_ENV,
    },
    'a registry with its methods elsewhere': {
      edit: ['expect/build', /(?<=MATCHERS_OBJECT\]\.)matchers\b|\bmatchers(?=: Object\.create)/g, 'methods'],
      settings: AFTER_ENV,
      advice: CANNOT_REGISTER,
    },
    'a registry with its testers elsewhere': {
      edit: ['expect/build', /\bcustomEqualityTesters\b/g, 'testers'],
      settings: AFTER_ENV,
    },
    'a registry with its testers elsewhere, from setupFiles': {
      edit: ['expect/build', /\bcustomEqualityTesters\b/g, 'testers'],
      advice: USE_AFTER_ENV,
    },
    'no clock on its fake timers': {
      edit: ['@sinonjs/fake-timers/src', /\b(clock\.Date|\w+|\w+\[method\])\.clock\b/g, '$1.owner'],
    },
    'no testPath': {
      edit: ['jest-circus/build', /(?<=setState\(\{[^}]*)\btestPath\b/g, 'file: testPath'],
      settings: AFTER_ENV,
    },
    'no testPath, from setupFiles': {
      edit: ['jest-circus/build', /(?<=setState\(\{[^}]*)\btestPath\b/g, 'file: testPath'],
      advice: USE_AFTER_ENV,
    },
    'no flag on its own methods': {
      edit: ['expect/build', '$$jest-internal-matcher', 'elsewhere'],
      warning: /may show another line/,
    },
    'no state of circus': {
      edit: ['jest-circus/build', "('JEST_STATE_SYMBOL')", "('elsewhere')"],
      warning: /awaited in the test or hook that starts it/,
    },
    'another shape of the state of circus': {
      edit: ['jest-circus/build', 'currentDescribeBlock', 'openBlock'],
      warning: /awaited in the test or hook that starts it/,
    },
  },
  vitest4: {
    'no registry': { edit: ['@vitest/expect/dist', '$$jest-matchers-object', 'elsewhere'] },
    'no clock on its fake timers': {
      edit: ['vitest/dist/chunks', /\b(clock\.Date|\w+|\w+\[method\])\.clock\b/g, '$1.owner'],
    },
    'no running task in its worker': {
      edit: ['vitest/dist/chunks', /(?<=\b(workerState|state|getWorkerState\(\)))\.current\b/g, '.task'],
      warning: /cannot always tell whether you did/,
    },
    'no way to read hooks': {
      edit: ['vitest/dist/chunks', 'static getSuiteHooks = getHooks', 'static getSuiteHooks = () => new Map()'],
      warning: /cannot always tell whether you did/,
    },
    "no mark on a test's context": { edit: ['vitest/dist/chunks', /\b_local\b/g, '_own'], warning: /fails the file/ },
    'no state of each expect': {
      edit: ['@vitest/expect/dist', '"matchers-object"', '"elsewhere"'],
      warning: /expect.assertions also counts/,
      lost: ['counts a wait as one assertion'],
    },
    'no object of asymmetric forms': {
      edit: ['@vitest/expect/dist', 'asymmetric-matchers-object', 'elsewhere'],
      settings: { setupFiles: ['nimble-matchers/vitest/extended'] },
      spec: 'context',
      warning: /fail is not added/,
    },
    'no chai': { edit: ['vitest/dist', "export { chai } from '@vitest/expect';", ''], advice: CANNOT_REGISTER },
    'its methods elsewhere than in chai': {
      edit: ['vitest/dist', "export { chai } from '@vitest/expect';", 'export const chai = { Assertion: class {} }'],
      advice: CANNOT_REGISTER,
    },
    'no safe timers': { edit: ['@vitest/utils/dist', 'vitest:SAFE_TIMERS', 'elsewhere'] },
  },
}

/** The files of the copy are hard links, which is several times quicker than copying them. */
async function copyOf(host) {
  const folder = scratchFolder()
  const modules = join(folder, 'node_modules')
  await succeeding(run('cp', ['-al', host.modules, modules]))
  return Object.assign(Object.create(host), { folder, modules })
}

/** Writing into a hard link would change the original too. */
function replaceFile(path, text) {
  rmSync(path)
  writeFileSync(path, text)
}

/** Edits installed scripts, and returns what restores them. */
function edit(modules, [folder, from, to]) {
  const edited = readdirSync(join(modules, folder))
    .filter((file) => /\.m?js$/.test(file))
    .map((file) => join(modules, folder, file))
    .map((path) => ({ path, text: readFileSync(path, 'utf8') }))
    .filter(({ text }) => text.replaceAll(from, to) !== text)
  assert.notDeepEqual(edited, [], `${folder} no longer has ${from}`)
  for (const { path, text } of edited) replaceFile(path, text.replaceAll(from, to))
  return () => {
    for (const { path, text } of edited) replaceFile(path, text)
  }
}

function assertWarned(output, warning) {
  const warnings = output.match(/^ *nimble-matchers does not know.*/gm) ?? []
  assert.equal(warnings.length, warning ? 1 : 0, output)
  if (warning) assert.match(warnings[0], warning)
}

async function assertCopes(host, { settings, spec = 'features', advice, bareWarning, warning, lost = [] }) {
  const runSpec = (name, given) =>
    host.runSpecs(host.projectWith('later-runner'), { settings: given, args: [`${name}.check`] })
  const { code, output, tests } = await runSpec(spec, settings)
  if (advice) {
    assert.equal(code, 1, output)
    assert.match(output, advice)
    assert.deepEqual(
      tests.filter(({ status }) => status === 'passed'),
      [],
      output,
    )
    if (advice !== CANNOT_REGISTER) return
    const bare = await runSpec('bare', {
      setupFiles: [],
      [host.runner === 'jest' ? 'setupFilesAfterEnv' : 'setupFiles']: ['./bare.js'],
    })
    assertPassed(bare)
    assertWarned(bare.output, bareWarning)
    return
  }
  const forgetful = spec === 'features' ? ['forgets to await a wait'] : []
  const failed = tests.filter(({ status }) => status !== 'passed')
  assert.notDeepEqual(tests, [], output)
  assert.deepEqual(
    failed.map(({ title }) => title),
    [...lost, ...forgetful],
    output,
  )
  if (spec === 'features') assert.match(failed.at(-1).messages.join(), /toAlways was not awaited/)
  assertWarned(output, warning)
}

for (const [name, cases] of Object.entries(CASES)) {
  describe(`a later ${name}`, () => {
    let host
    before(async () => {
      host = await copyOf(hostNamed(name))
    })

    it('has every feature, and no warning, as it is today', () => assertCopes(host, {}))
    for (const [title, expected] of Object.entries(cases)) {
      it(`with ${title}`, async (test) => {
        test.after(edit(host.modules, expected.edit))
        await assertCopes(host, expected)
      })
    }
  })
}

// Bun cannot be edited. So our entry is, to import an `expect` whose methods are not on the prototype.
const LATER_BUN = `import * as bun from 'bun:test'
export * from 'bun:test'
export const expect = Object.assign((actual) => ({ toThrow: () => bun.expect(actual).toThrow() }), bun.expect)`

it('says what to configure under a later Bun with its methods elsewhere', async () => {
  const host = hostNamed('other-runners')
  const project = host.child().write({ 'a.test.js': "import { it } from 'bun:test'\nit('runs', () => {})" })
  cpSync(join(host.modules, 'nimble-matchers/dist'), join(project.folder, 'dist'), { recursive: true })
  edit(project.folder, ['dist', '"bun:test"', '"../later-bun.js"'])
  const { code, output } = await project
    .write({ 'later-bun.js': LATER_BUN })
    .run('bun', ['test', '--preload', './dist/bun.mjs'])
  assert.equal(code, 1, output)
  assert.match(output, new RegExp(`error: .*${CANNOT_REGISTER.source}`))
})
