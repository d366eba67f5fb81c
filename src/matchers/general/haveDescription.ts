import { expectedMemberOf } from '../../core/conditions'
import { defineBuiltIn } from '../../core/definitions/built-in'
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
export const haveDescription: (expected: Expected<string>) => Matcher = defineBuiltIn({
  name: 'haveDescription',
  args: [anyValue],
  prepare: (expected: unknown) => [expectedMemberOf(expected)],
  match: (actual, expected) => part([], String(actual), expected, 'its description'),
  message: (expected) => `have ${expectedAs(expected, 'a description', 'the description ')}`,
})
