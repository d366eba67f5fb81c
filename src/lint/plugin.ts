import { VERSION } from './names.generated'
import { awaitAsync } from './rules/await-async'
import { noDroppedAnswer } from './rules/no-dropped-answer'
import { noEmptyPattern } from './rules/no-empty-pattern'
import { noIgnoredLabels } from './rules/no-ignored-labels'
import { noNegatedNesting } from './rules/no-negated-nesting'
import { noSilentInspector } from './rules/no-silent-inspector'
import { preferMatcher } from './rules/prefer-matcher'
import type { Rule } from './syntax'

/** A flat config that turns the rules on. It applies to whichever files ESLint is given. */
export interface LintConfig {
  name: string
  plugins: { 'nimble-matchers': Pick<LintPlugin, 'meta' | 'rules'> }
  rules: Record<string, 'error' | 'warn'>
}

export interface LintPlugin {
  meta: { name: string; version: string }
  rules: Record<string, { create(context: unknown): Record<string, (node: unknown) => void> }>
  configs: { jest: LintConfig; vitest: LintConfig }
  /** For the rule `expect-expect` of the Jest and Vitest plugins, so that our helpers count as assertions. */
  assertFunctionNames: string[]
}

const RULES: Record<string, Rule> = {
  'await-async': awaitAsync,
  'no-dropped-answer': noDroppedAnswer,
  'no-ignored-labels': noIgnoredLabels,
  'no-silent-inspector': noSilentInspector,
  'no-empty-pattern': noEmptyPattern,
  'no-negated-nesting': noNegatedNesting,
  'prefer-matcher': preferMatcher,
}

/** `prefer-matcher` is left out, so that an upgrade does not flag every weak assertion in a suite. */
const LEVELS: LintConfig['rules'] = {
  'nimble-matchers/await-async': 'error',
  'nimble-matchers/no-dropped-answer': 'error',
  'nimble-matchers/no-silent-inspector': 'warn',
  'nimble-matchers/no-empty-pattern': 'warn',
  'nimble-matchers/no-negated-nesting': 'warn',
}

const base = { meta: { name: 'nimble-matchers', version: VERSION }, rules: RULES as LintPlugin['rules'] }
const plugins = { 'nimble-matchers': base }

// The exported plugin has to be the same object as the one in the configs. ESLint refuses two different plugins with
// one name, and a user may list ours in `plugins` beside one of our configs.
export const plugin: LintPlugin = Object.assign(base, {
  configs: {
    jest: {
      name: 'nimble-matchers/jest',
      plugins,
      rules: { ...LEVELS, 'nimble-matchers/no-ignored-labels': 'error' as const },
    },
    vitest: { name: 'nimble-matchers/vitest', plugins, rules: LEVELS },
  },
  assertFunctionNames: ['expect*', 'assertThat', 'waitUntil', 'eventually', 'checkMatcher'],
})
