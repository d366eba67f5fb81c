import { anything, haveItemAt } from 'nimble-matchers'
import { badArguments, endless, MATCH, MISMATCH, once, verdicts } from '#support'

verdicts([
  ['the first item', [1, 2], haveItemAt(0, 1), MATCH],
  ['an item of an endless generator', endless(), haveItemAt(5, 5), MATCH],
  ['the first from the end', once(1, 2), haveItemAt(-2, 1), MATCH],
  ['another item', [1, 2], haveItemAt(-1, 1), MISMATCH, '[1]: expected 1, got 2'],
  ['past the end', [1, 2], haveItemAt(2, anything()), MISMATCH, 'it has only 2 items'],
  ['before the start', [1, 2], haveItemAt(-3, anything()), MISMATCH],
])

badArguments([[() => haveItemAt(0.5, 1), 'a whole number']])
