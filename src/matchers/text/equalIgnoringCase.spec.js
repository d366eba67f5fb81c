import { equalCompressingWhitespace, equalIgnoringCase } from 'nimble-matchers'
import { badArguments, INVALID, MATCH, MISMATCH, verdicts } from '#support'

const long = 'word '.repeat(20)

verdicts([
  ['another case', 'Rex', equalIgnoringCase('rEX'), MATCH],
  ['a sharp s', 'straße', equalIgnoringCase('STRASSE'), MATCH],
  ['a capital sharp s', 'STRAẞE', equalIgnoringCase('strasse'), MATCH],
  ['a final sigma', 'ΟΔΟΣ', equalIgnoringCase('οδοσ'), MATCH],
  ['an accent', 'é', equalIgnoringCase('E'), MISMATCH],
  ['long text', `${long}a`, equalIgnoringCase(`${long}B`), MISMATCH, 'in lower case, the text differs at index 100'],
  ['a number, ignoring case', 1, equalIgnoringCase('1'), INVALID],
  ['other white space', ' a \n\tb  c', equalCompressingWhitespace('a b\u00a0c\n'), MATCH],
  ['no white space', 'ab', equalCompressingWhitespace('a b'), MISMATCH],
  ['another case, compressed', 'a', equalCompressingWhitespace('A'), MISMATCH],
  ['an array, compressed', ['a'], equalCompressingWhitespace('a'), INVALID],
])

badArguments([[() => equalIgnoringCase(/a/), 'expected a string']])
