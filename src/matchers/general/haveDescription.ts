import { forgottenAwaitAsText, orSlip } from '../../compare/slips'
import { anExpected } from '../../core/arguments'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anyValue } from '../../core/definitions/entries'
import { expectedAs } from '../../core/definitions/phrase'
import { toMatcher } from '../../core/matcher'
import type { Expected, Matcher } from '../../core/matcher-types'
import { judgeMember } from '../../core/nesting'
import { atPart } from '../../outcome/work'

/**
 * Matches a value by the text that `String(value)` gives.
 *
 * @subject Any value but `null` or `undefined`.
 * @param expected The whole text, or a matcher for it.
 * @valueOnly This matcher has no method on `expect(…)`. Import it, and nest it or apply it with `toMeet`.
 * @example
 * expect(new URL('https://example.com/a')).toMeet(haveDescription('https://example.com/a'))
 * expect(new RangeError('too far')).toMeet(haveDescription(startWith('RangeError')))
 * @failing
 * expect([1, 2]).toMeet(haveDescription('[1, 2]'))
 * // Expected: to have the description '[1, 2]'
 * // But:      its description: expected '[1, 2]', got '1,2'
 */
export const haveDescription: (expected: Expected<string>) => Matcher = defineBuiltIn({
  name: 'haveDescription',
  args: [anyValue],
  prepare: (expected: unknown) => [anExpected(expected)],
  judge(actual, expected) {
    const description = String(actual)
    const work = atPart(judgeMember(expected, description), [], description, 'its description')
    return orSlip(work, () => forgottenAwaitAsText(actual, description))
  },
  message: (expected) => `have ${expectedAs(toMatcher(expected), 'a description', 'the description ')}`,
})
