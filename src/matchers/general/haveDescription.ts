import { anExpected } from '../../core/arguments'
import { labelOf } from '../../core/check'
import { defineMatcher } from '../../core/definitions/define'
import type { Expected, Matcher } from '../../core/matcher-types'
import { judgeMember } from '../../core/nesting'
import { inside } from '../../outcome/work'

/**
 * Matches a value whose `String(value)` matches.
 *
 * @valueOnly
 * @example
 * expect(new URL('https://example.com/a')).toMeet(haveDescription(endWith('/a')))
 */
export const haveDescription: (expected: Expected<string>) => Matcher = defineMatcher({
  name: 'haveDescription',
  usesEngine: true,
  args: [anExpected],
  match: (actual, expected) => inside(judgeMember(expected, String(actual)), [], 'its description'),
  message: (expected) => `have the description ${labelOf(expected)}`,
})
