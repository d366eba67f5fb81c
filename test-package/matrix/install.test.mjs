// A real install into a project that has only a runner, with only the README's lines added.
import assert from 'node:assert/strict'
import { cpSync, existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { pathToFileURL } from 'node:url'
import { Project, run, scratchFolder, succeeding } from '../../scripts/hosts.mjs'
import { root } from '../../scripts/root.mjs'
import { hostNamed, hosts, tarball } from '../support/hosts.mjs'
import { blocksOf, specOf } from '../support/pages.mjs'

const readme = readFileSync(join(root, 'README.md'), 'utf8')

const PROJECTS = {
  jest30: {
    tools: ['jest', '@jest/globals', '@types/jest', '@types/node', 'ts-jest'],
    config: (line) => ({ 'jest.config.js': `module.exports = { preset: 'ts-jest', ${line} }` }),
    args: [],
  },
  vitest4: {
    tools: ['vitest', '@types/node'],
    config: (line) => ({ 'vitest.config.mjs': `export default { ${line} }` }),
    args: ['run'],
  },
}

/** The working tree as a git repository, so that what is tested need not be committed. */
async function gitUrl() {
  const { stdout } = await succeeding(run('git', ['ls-files', '-z', '-co', '--exclude-standard'], { cwd: root }))
  const clone = new Project(scratchFolder())
  for (const file of stdout.split('\0').filter((file) => file && existsSync(join(root, file)))) {
    cpSync(join(root, file), join(clone.folder, file))
  }
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.com']
  for (const args of [['init'], ['add', '.'], [...author, 'commit', '--no-gpg-sign', '-m', 'test']]) {
    await succeeding(clone.run('git', args))
  }
  return `git+${pathToFileURL(clone.folder)}`
}

const pnpm = join(hostNamed('jest30').modules, '.bin/pnpm')
const INSTALLS = {
  'npm from the tarball': async () => ['npm', ['install', '--save-dev', tarball]],
  'npm from a git URL': async () => ['npm', ['install', '--save-dev', await gitUrl()]],
  'pnpm from the tarball': async () => [pnpm, ['add', '--save-dev', tarball]],
}

function newProject(host) {
  const { tools, config } = PROJECTS[host.name]
  const [, setUp, types] = new RegExp(`\\| \`([^\`]*'${host.entry}/all'[^\`]*)\` \\| \`([^\`]*)\``).exec(readme)
  const versionOf = (name) => JSON.parse(host.read(`node_modules/${name}/package.json`)).version
  const devDependencies = Object.fromEntries([...tools, 'typescript'].map((name) => [name, versionOf(name)]))
  const options =
    '"strict": true, "target": "es2022", "module": "nodenext", "isolatedModules": true, "skipLibCheck": true'
  const project = new Project(scratchFolder()).copy('test-package/fixtures/newcomer')
  return project.write({
    ...config(setUp),
    'package.json': { private: true, devDependencies },
    // The host's lockfile pins the versions for npm, which drops from it what this project does not ask for.
    'package-lock.json': host.read('package-lock.json'),
    'tsconfig.json': `{ "compilerOptions": { ${options}, ${types} } }`,
    'imported.mts': `import { expect } from '${host.globals}'\nexpect([1]).toEqual([expect.toBeKindOf(Number)])\nexpect([1]).toHaveSizeOf(1)`,
    'readme.test.ts': specOf('README.md', host.runner).code,
  })
}

for (const host of hosts.filter(({ name }) => name in PROJECTS)) {
  describe(host.name, () => {
    for (const [title, command] of Object.entries(INSTALLS)) {
      it(`runs and type-checks after ${title}`, async () => {
        const project = newProject(host)
        await succeeding(project.run(...(await command())))
        await succeeding(project.run('tsc', ['--noEmit']))
        const { output } = await project.run(host.runner, PROJECTS[host.name].args)
        assert.match(output, new RegExp(`Tests:? +${blocksOf('README.md', 'text').length} failed[,| ]+6 passed`))
      })
    }
  })
}
