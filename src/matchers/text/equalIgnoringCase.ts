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

// Down, up and down again: 'ẞ' lowers to 'ß', which only raising turns into 'SS'.
const foldCase = (text: string): string => text.toLowerCase().toUpperCase().toLowerCase()
const compress = (text: string): string => text.trim().replace(/\s+/g, ' ')

/**
 * Matches a string that differs from the text in case at most.
 *
 * @example
 * expect('straße').toEqualIgnoringCase('STRASSE')
 */
export const equalIgnoringCase: (text: string) => Matcher = defineBuiltIn({
  name: 'equalIgnoringCase',
  args: [aString],
  prerequisite: aText,
  match: (actual: string, text: string) => equalOnce(actual, text, foldCase, 'in lower case'),
  message: (text) => `equal ${print(text)}, ignoring case`,
})

/**
 * Matches a string that equals the text once both are trimmed and each run of white space is made one space.
 *
 * @example
 * expect('  good\n  dog ').toEqualCompressingWhitespace('good dog')
 */
export const equalCompressingWhitespace: (text: string) => Matcher = defineBuiltIn({
  name: 'equalCompressingWhitespace',
  args: [aString],
  prerequisite: aText,
  match: (actual: string, text: string) => equalOnce(actual, text, compress, 'once compressed'),
  message: (text) => `equal ${print(text)}, compressing white space`,
})
