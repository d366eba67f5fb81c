// The code and the failures in the README and the guide.
import { readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { root } from '../../scripts/root.mjs'

export function blocksOf(path, ...languages) {
  const blocks = [...readFileSync(join(root, path), 'utf8').matchAll(/^```(\w*)\n(.*?)\n```$/gms)]
  return blocks
    .filter(([, language]) => languages.length === 0 || languages.includes(language))
    .map(([, , code]) => code)
}

export const PAGES = ['README.md', ...readdirSync(join(root, 'docs/guide')).map((file) => `docs/guide/${file}`)]

/** The blocks of a page make one test file. The pages are written for Vitest, and say what differs in Jest. */
export function specOf(path, runner) {
  const code = blocksOf(path, 'ts', 'tsx').join('\n\n')
  const isReact = blocksOf(path, 'tsx').length > 0
  const forRunner =
    runner === 'jest'
      ? code.replaceAll('nimble-matchers/vitest', 'nimble-matchers/jest').replace(/\bvi\./g, 'jest.')
      : code
  return {
    file: `${basename(path, '.md')}.${runner}.${isReact ? 'tsx' : 'ts'}`,
    code: code && `${isReact ? `/** @${runner}-environment jsdom */\n` : ''}${forRunner}\n`,
  }
}

/** Without what depends on the machine: where a file is, and how many looks fit in a timeout. */
export const steady = (message) => message.replace(/^(From: +)\S.*$/m, '$1…').replace(/\d+ attempts/, '… attempts')
