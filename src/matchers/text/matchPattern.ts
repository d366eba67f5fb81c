import { accepting } from '../../core/arguments'
import { defineBuiltIn } from '../../core/built-in'
import type { Matcher } from '../../core/types'
import { isRegExp } from '../../values/kinds'
import { decided } from '../../values/outcome'
import { print } from '../../values/print'
import { aText } from './subject'

/**
 * Matches a string in which the pattern is found. The `g` and `y` flags leave no state behind.
 *
 * @example
 * expect({ id: 'u-17' }).toHaveProperties({ id: matchPattern(/^u-\d+$/) })
 */
export const matchPattern: (pattern: RegExp) => Matcher = defineBuiltIn({
  name: 'matchPattern',
  valueOnly: true,
  args: [accepting('a RegExp', isRegExp)],
  prerequisite: aText,
  match(actual, pattern) {
    const index = actual.search(pattern)
    return decided(index >= 0, () => (index >= 0 ? `it matches at index ${index}` : ''))
  },
  message: (pattern) => `match ${print(pattern)}`,
})
