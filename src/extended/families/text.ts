import { type Matcher, mismatch, print } from '../../index'
import { aCount, aListOf, isSpelledOut } from '../arguments'
import {
  accepting,
  containText,
  defineBuiltIn,
  equalOnce,
  forgottenAwaitAsText,
  isKindOf,
  isRegExp,
  only,
  unlessSlip,
} from '../internals'

const aText = only(
  (actual): actual is string => typeof actual === 'string',
  'only a string can be searched or compared as text; for an array, use toIncludeAllMembers',
)

const isSubstring = (value: unknown): boolean => isSpelledOut(value) && typeof value !== 'symbol' && !isRegExp(value)

const aSubstring = accepting('a substring', (value): value is string => isSubstring(value))

/** Passes for a string with that substring. */
export const toInclude: (substring: string) => Matcher = defineBuiltIn({
  name: 'toInclude',
  args: [aSubstring],
  prerequisite: aText,
  match: (text: string, substring: string) => containText(text, [String(substring)]),
  message: (substring) => `include ${print(substring)}`,
})

/** Passes for a string with each of these substrings. */
export const toIncludeMultiple: (substrings: readonly string[]) => Matcher = defineBuiltIn({
  name: 'toIncludeMultiple',
  args: [aListOf('substrings', isSubstring)],
  prerequisite: aText,
  match: (text: string, substrings: readonly string[]) =>
    substrings.length === 0 || containText(text, substrings.map(String)),
  message: (substrings) => `include each of ${print(substrings)}`,
})

/**
 * Passes for a string in which the pattern is found exactly `times` times. A pattern that is a string is read as the
 * source of a RegExp.
 */
export const toIncludeRepeated: (pattern: string | RegExp, times: number) => Matcher = defineBuiltIn({
  name: 'toIncludeRepeated',
  args: [accepting('a pattern', (value): value is string => isSpelledOut(value)), aCount],
  prepare: (pattern: string | RegExp, times: number) => [new RegExp(pattern, 'g'), times],
  prerequisite: aText,
  match(text: string, pattern, times) {
    const count = text.match(pattern)?.length ?? 0
    return count === times || mismatch(() => `it is found ${countTimes(count)}`)
  },
  message: (pattern, times) => `include ${print(pattern)} ${countTimes(times)}`,
})

const countTimes = (count: number): string => (count === 1 ? 'once' : `${count} times`)

/** Passes if `String(subject)` equals the given text, once both are in lower case. */
export const toEqualCaseInsensitive: (text: string) => Matcher = defineBuiltIn({
  name: 'toEqualCaseInsensitive',
  args: [accepting('a text', (value): value is string => isSpelledOut(value))],
  match(actual, text: string) {
    const own = String(actual)
    const answer = equalOnce(own, String(text), (each) => each.toLowerCase(), 'in lower case')
    return unlessSlip(answer, () => forgottenAwaitAsText(actual, own))
  },
  message: (text) => `equal ${print(text)}, ignoring case`,
})

/** Passes for a string that equals the given one once all white space is taken out of both. */
export const toEqualIgnoringWhitespace: (text: string) => Matcher = defineBuiltIn({
  name: 'toEqualIgnoringWhitespace',
  args: [accepting('a string', (value): value is string => isKindOf(value, String))],
  prerequisite: aText,
  match: (actual: string, text: string) =>
    equalOnce(actual, text, (each) => each.replace(/\s+/g, ''), 'without white space'),
  message: (text) => `equal ${print(text)}, ignoring white space`,
})
