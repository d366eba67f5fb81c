import { haveDescription, startWith } from 'nimble-matchers'
import { INVALID, MATCH, MISMATCH, verdicts } from '#support'

verdicts([
  ['the text of a value', [1, 2], haveDescription('1,2'), MATCH],
  ['a matcher', Symbol('a'), haveDescription(startWith('Symbol')), MATCH],
  ['other text', 1, haveDescription('2'), MISMATCH, "its description: expected '2', got '1'"],
  ['a value with no text', Object.create(null), haveDescription('a'), INVALID],
])
