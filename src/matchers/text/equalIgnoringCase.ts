import { aString } from '../../core/arguments'
import { defineBuiltIn } from '../../core/definitions/built-in'
import type { Matcher } from '../../core/matcher-types'
import { mismatch, type Verdict } from '../../outcome/verdict'
import { hiddenDifference } from '../../print/contrast'
import { print } from '../../print/print'
import { linesOf } from '../../print/strings'
import { aText } from './text-subject'

export function equalOnce(
  actual: string,
  expected: string,
  normalise: (text: string) => string,
  change: string,
): true | Verdict {
  const [left, right] = [normalise(actual), normalise(expected)]
  return (
    left === right ||
    mismatch(() => {
      const difference = hiddenDifference(left, right)
      return difference && linesOf(`${change}, ${difference}`)
    })
  )
}

// Three steps are needed for German: 'ẞ' becomes 'ß' in lower case, then 'SS' in upper case, and then 'ss'.
const foldCase = (text: string): string => text.toLowerCase().toUpperCase().toLowerCase()
const compress = (text: string): string => text.trim().replace(/\s+/g, ' ')

/**
 * Matches a string that equals the text when upper and lower case are ignored.
 *
 * @subject A string.
 * @param text The expected text.
 * @example
 * expect('Rex').toEqualIgnoringCase('REX')
 * expect('straße').toEqualIgnoringCase('STRASSE')
 * @failing
 * expect('Rex').toEqualIgnoringCase('MAX')
 * // Expected: to equal 'MAX', ignoring case
 */
export const equalIgnoringCase: (text: string) => Matcher = defineBuiltIn({
  name: 'equalIgnoringCase',
  args: [aString],
  prerequisite: aText,
  match: (actual: string, text: string) => equalOnce(actual, text, foldCase, 'in lower case'),
  message: (text) => `equal ${print(text)}, ignoring case`,
})

/**
 * Matches a string that equals the text when the amount of white space is ignored. Both strings are trimmed, and each
 * run of spaces, tabs and line breaks counts as one space.
 *
 * @subject A string.
 * @param text The expected text.
 * @example
 * expect('  good\n  dog ').toEqualCompressingWhitespace('good dog')
 * @failing
 * expect('gooddog').toEqualCompressingWhitespace('good dog')
 * // Expected: to equal 'good dog', compressing white space
 */
export const equalCompressingWhitespace: (text: string) => Matcher = defineBuiltIn({
  name: 'equalCompressingWhitespace',
  args: [aString],
  prerequisite: aText,
  match: (actual: string, text: string) => equalOnce(actual, text, compress, 'once compressed'),
  message: (text) => `equal ${print(text)}, compressing white space`,
})
