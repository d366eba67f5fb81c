import { searchText } from '../../compare/text'
import { accepting } from '../../core/arguments'
import { defineBuiltIn } from '../../core/definitions/built-in'
import type { Matcher } from '../../core/matcher-types'
import { print } from '../../print/print'
import { isRegExp } from '../../values/guards'
import { aText } from './text-subject'

/**
 * Matches a string in which a RegExp finds a match. Use it to test text inside another matcher, where a bare RegExp
 * would be compared as a value.
 *
 * The `lastIndex` of the RegExp is neither used nor changed, so one with the `g` flag gives the same result every time.
 *
 * @subject A string.
 * @param pattern A RegExp.
 * @example
 * expect('u-17').toMatchPattern(/^u-\d+$/)
 * expect({ id: 'u-17' }).toHaveProperties({ id: matchPattern(/^u-/) })
 * @failing
 * expect('17').toMatchPattern(/^u-\d+$/)
 * // Expected: to match /^u-\d+$/
 */
export const matchPattern: (pattern: RegExp) => Matcher = defineBuiltIn({
  name: 'matchPattern',
  args: [accepting('a RegExp', isRegExp)],
  prerequisite: aText,
  match: searchText,
  message: (pattern) => `match ${print(pattern)}`,
})
