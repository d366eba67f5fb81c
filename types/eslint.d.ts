// To `require`, the plugin is the module itself.
import type { LintPlugin } from './generated/lint.js'

declare const plugin: LintPlugin
export = plugin
