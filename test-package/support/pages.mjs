// The code, the calls and the failures in the README and the docs.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../../scripts/root.mjs'

export function blocksOf(path, ...languages) {
  const blocks = [...readFileSync(join(root, path), 'utf8').matchAll(/^```(\w*)\n(.*?)\n```$/gms)]
  return blocks
    .filter(([, language]) => languages.length === 0 || languages.includes(language))
    .map(([, , code]) => code)
}

/** The reference and the lint guides have tests of their own, and the recipes for other hosts run on those. */
const TESTED_ELSEWHERE = ['matchers.md', 'compatibility.md', 'lint.md', 'prefer-matcher.md']

const pagesIn = (folder) =>
  readdirSync(join(root, folder))
    .filter((file) => file.endsWith('.md') && !TESTED_ELSEWHERE.includes(file))
    .map((file) => `${folder}/${file}`)

export const PAGES = ['README.md', ...pagesIn('docs/guide'), ...pagesIn('docs')]

/** The cells of each row in a page's tables. */
export const rowsOf = (path) =>
  [...readFileSync(join(root, path), 'utf8').matchAll(/^\| (.*) \|$/gm)].map(([, row]) => row.split(/ \|(?: |$)/))

/** The calls that a page's tables give with their result. */
export const callsOf = (path) =>
  rowsOf(path)
    .filter(([call, result]) => /^`expect\(.*`$/.test(call) && /^(Passes|Fails|Invalid|Bad argument)$/.test(result))
    .map(([call, result]) => ({ call: call.slice(1, -1), result }))

/** The blocks of a page make one test file. The pages are written for Vitest, and say what differs in Jest. */
export function specOf(path, runner) {
  const code = blocksOf(path, 'ts', 'tsx').join('\n\n')
  const isReact = blocksOf(path, 'tsx').length > 0
  const forRunner =
    runner === 'jest'
      ? code.replaceAll('nimble-matchers/vitest', 'nimble-matchers/jest').replace(/\bvi\./g, 'jest.')
      : code
  return {
    file: `${path.replace(/\.md$/, '').replaceAll('/', '-')}.${runner}.${isReact ? 'tsx' : 'ts'}`,
    code: code && `${isReact ? `/** @${runner}-environment jsdom */\n` : ''}${forRunner}\n`,
  }
}

/** Without what depends on the machine: where a file is, and how many looks fit in a timeout. */
export const steady = (message) =>
  message.replace(/^(From: +)\S.*(\n {2,}.*:\d+:\d+\)?$)*/m, '$1…').replace(/\d+ attempts/, '… attempts')

/** Puts these failures in the place of those that a page shows, in order. */
export function showFailures(path, failures) {
  const left = [...failures]
  const shown = (block) => (left.length > 0 ? `\`\`\`text\n${left.shift()}\n\`\`\`` : block)
  writeFileSync(join(root, path), readFileSync(join(root, path), 'utf8').replace(/^```text\n.*?\n```$/gms, shown))
}
