import { searchText } from '../../compare/text'
import { accepting } from '../../core/arguments'
import { defineBuiltIn } from '../../core/definitions/built-in'
import type { Matcher } from '../../core/matcher-types'
import { print } from '../../print/print'
import { isRegExp } from '../../values/guards'
import { aText } from './text-subject'

/**
 * Matches a string in which the pattern is found. The `g` and `y` flags leave no state behind.
 *
 * @example
 * expect({ id: 'u-17' }).toHaveProperties({ id: matchPattern(/^u-\d+$/) })
 */
export const matchPattern: (pattern: RegExp) => Matcher = defineBuiltIn({
  name: 'matchPattern',
  args: [accepting('a RegExp', isRegExp)],
  prerequisite: aText,
  match: searchText,
  message: (pattern) => `match ${print(pattern)}`,
})
