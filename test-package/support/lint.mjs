import { basename, join } from 'node:path'
import { blocksOf } from './pages.mjs'

export const LINT_PAGE = 'docs/guide/lint.md'

/** The guide's config for a runner, after a parser for TypeScript. */
export function guideConfig(runner) {
  const [forVitest] = blocksOf(LINT_PAGE, 'js')
  const forJest = forVitest
    .replace('@vitest/eslint-plugin', 'eslint-plugin-jest')
    .replace('configs.recommended', "configs['flat/recommended']")
    .replaceAll('vitest', 'jest')
  const parser = "{ ...typescript.configs.base, files: ['**/*.{js,ts,tsx}'] },"
  const config = (runner === 'jest' ? forJest : forVitest).replace('export default [', `$&\n${parser}`)
  return `import typescript from 'typescript-eslint'\n${config}`
}

/** Runs ESLint, and gives its result for each file. `linter` is the name of its package in the host. */
export async function reportsOf(project, args, linter = 'eslint') {
  const { stdout, output } = await project.run('node', [
    join(project.modules, linter, 'bin/eslint.js'),
    '--format=json',
    ...args,
  ])
  if (!stdout.startsWith('[')) throw new Error(output)
  return JSON.parse(stdout)
}

/** Runs ESLint, and gives each report as "file:line rule". */
export async function lint(project, args, linter) {
  return (await reportsOf(project, args, linter)).flatMap(({ filePath, messages }) =>
    messages.map(({ line, ruleId, message }) => `${basename(filePath)}:${line} ${ruleId ?? message}`),
  )
}
