import { basename, join } from 'node:path'
import { blocksOf } from './pages.mjs'

export const LINT_PAGE = 'docs/guide/lint.md'

/** The guide's config for a runner, as it is written there. */
export const guideConfig = (runner) =>
  blocksOf(LINT_PAGE, 'js').find((code) => code.includes(`nimble.configs.${runner}`))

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
