import { anExpected } from '../../core/arguments'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anyValue } from '../../core/definitions/entries'
import { expectedAs } from '../../core/definitions/phrase'
import { toMatcher } from '../../core/matcher'
import type { Expected, Matcher } from '../../core/matcher-types'
import { judgeMember } from '../../core/nesting'
import { atPart } from '../../outcome/work'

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
  prepare: (expected: unknown) => [anExpected(expected)],
  judge(actual, expected) {
    const description = String(actual)
    return atPart(judgeMember(expected, description), [], description, 'its description')
  },
  message: (expected) => `have ${expectedAs(toMatcher(expected), 'a description', 'the description ')}`,
})
