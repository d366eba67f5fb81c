import { expectedMemberOf } from '../../core/conditions'
import { defineMatcher } from '../../core/definitions/define'
import { anyValue } from '../../core/definitions/entries'
import { part } from '../../core/definitions/parts'
import { expectedAs } from '../../core/definitions/phrase'
import type { Expected, Matcher } from '../../core/matcher-types'

/**
 * Matches a value whose `String(value)` matches.
 *
 * @valueOnly
 * @example
 * expect(new URL('https://example.com/a')).toMeet(haveDescription(endWith('/a')))
 */
export const haveDescription: (expected: Expected<string>) => Matcher = defineMatcher({
  name: 'haveDescription',
  args: [anyValue],
  prepare: (expected: unknown) => [expectedMemberOf(expected)],
  match: (actual, expected) => part([], String(actual), expected, 'its description'),
  message: (expected) => `have ${expectedAs(expected, 'a description', 'the description ')}`,
})
