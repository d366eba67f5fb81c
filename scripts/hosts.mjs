// Projects outside the checkout that have the packed package installed. The package tests, the example, the benchmark
// and the mutation run all work in these.
import { spawn } from 'node:child_process'
import { createHash } from 'node:crypto'
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, delimiter, dirname, join } from 'node:path'
import { root } from './root.mjs'

const temporary = realpathSync(tmpdir())

const scratchFolders = []
process.on('exit', () => {
  for (const folder of scratchFolders) rmSync(folder, { recursive: true, force: true })
})

/** A new folder, which is removed at exit. */
export function scratchFolder(prefix = join(temporary, 'nimble-matchers-')) {
  scratchFolders.push(mkdtempSync(prefix))
  return scratchFolders.at(-1)
}

/** A folder that is kept between runs. */
export const keptFolder = (name) => join(temporary, 'nimble-matchers-hosts', name)

/** Runs a command, and gives its exit code and all that it printed. */
export function run(command, args, { cwd, env, timeout = 900_000, stdio = 'pipe' } = {}) {
  // What npm and node:test tell their children would confuse a child that is one of them itself.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_)|npm_config_(local_)?prefix|NODE_TEST|FORCE_COLOR)/.test(name),
  )
  const child = spawn(command, args, {
    cwd,
    env: { ...Object.fromEntries(inherited), NO_COLOR: '1', ...env },
    timeout,
    stdio,
  })
  const printed = { stdout: '', output: '' }
  child.stdout
    ?.setEncoding('utf8')
    .on('data', (text) => Object.assign(printed, { stdout: printed.stdout + text, output: printed.output + text }))
  child.stderr?.setEncoding('utf8').on('data', (text) => Object.assign(printed, { output: printed.output + text }))
  return new Promise((resolve, reject) =>
    child.on('error', reject).on('close', (code) => resolve({ code, ...printed })),
  )
}

export async function succeeding(running) {
  const result = await running
  if (result.code !== 0) throw new Error(`Exit code ${result.code}:\n${result.output.slice(-20_000)}`)
  return result
}

/** Builds and packs the checkout, and gives the path of the tarball. */
export async function pack() {
  const folder = scratchFolder()
  await succeeding(run('npm', ['pack', '--pack-destination', folder], { cwd: root }))
  return join(folder, readdirSync(folder)[0])
}

/** A folder in which the tools of a host can be run. */
export class Project {
  constructor(folder, modules = join(folder, 'node_modules'), nodeFolder = undefined) {
    this.nodeFolder = nodeFolder
    this.folder = folder
    this.modules = modules
  }

  /** Takes paths with their text. Any other value is written as JSON. */
  write(files) {
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(join(this.folder, path)), { recursive: true })
      writeFileSync(join(this.folder, path), typeof content === 'string' ? content : JSON.stringify(content, null, 2))
    }
    return this
  }

  /** Copies a path of the checkout. */
  copy(from, to = '.', filter = () => true) {
    cpSync(join(root, from), join(this.folder, to), {
      recursive: true,
      filter: (path) => basename(path) !== 'node_modules' && filter(path),
    })
    return this
  }

  read(path) {
    return readFileSync(join(this.folder, path), 'utf8')
  }

  /** The host's tools come first on the path, and so does its Node if it brings one. */
  run(command, args = [], options = {}) {
    const PATH = [join(this.modules, '.bin'), this.nodeFolder, process.env.PATH].filter(Boolean).join(delimiter)
    return run(command, args, { ...options, cwd: this.folder, env: { PATH, ...options.env } })
  }

  /** A new, empty project that resolves this one's packages. */
  child() {
    const folder = scratchFolder(join(this.folder, 'project-'))
    return new Project(folder, this.modules, this.nodeFolder).write({ 'package.json': { private: true } })
  }
}

async function unpack(tarball, project) {
  const folder = join(project.modules, 'nimble-matchers')
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  await succeeding(run('tar', ['-xzf', tarball, '-C', folder, '--strip-components=1']))
  return project
}

/** A host with the checkout's own runners, which needs no download. */
export function localHost(tarball) {
  const project = new Project(scratchFolder())
  mkdirSync(project.modules)
  for (const name of readdirSync(join(root, 'node_modules')).filter(
    (name) => name === '.bin' || !name.startsWith('.'),
  )) {
    symlinkSync(join(root, 'node_modules', name), join(project.modules, name))
  }
  return unpack(tarball, project)
}

/** Installs the lockfile in a folder of the checkout, or finds it installed by an earlier run. */
export async function installedHost(path, tarball) {
  const hash = createHash('sha256')
    .update(readFileSync(join(root, path, 'package-lock.json')))
    .digest('hex')
  const project = new Project(keptFolder(`${basename(path)}-${hash.slice(0, 12)}`))
  if (!existsSync(join(project.folder, '.installed'))) {
    for (const file of ['package.json', 'package-lock.json', '.npmrc']) project.copy(join(path, file), file)
    await succeeding(run('npm', ['ci', '--no-audit', '--no-fund'], { cwd: project.folder }))
    project.write({ '.installed': '' })
  }
  return tarball ? unpack(tarball, project) : project
}
