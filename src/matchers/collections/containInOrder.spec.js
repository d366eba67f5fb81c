import { containInOrder, startWith } from 'nimble-matchers'
import { badArguments, endless, INVALID, MATCH, MISMATCH, verdicts } from '#support'

const a = startWith('a')

verdicts([
  ['substrings with gaps', 'one two three', containInOrder(['one', 'three']), MATCH],
  ['adjacent substrings', 'aa', containInOrder(['a', 'a']), MATCH],
  ['overlapping substrings', 'aba', containInOrder(['ab', 'ba']), MISMATCH, "'ba' is not found after 'ab' at index 0"],
  ['a matcher as a substring', 'a', containInOrder([a]), INVALID],
  ['items with gaps', [1, 2, 3], containInOrder([1, 3]), MATCH],
  ['no items', [], containInOrder([]), MATCH],
  ['an endless generator', endless(), containInOrder([1, 3]), MATCH],
  ['another order', [1, 2, 3], containInOrder([3, 1]), MISMATCH, '1 is not found after 3 at [2]'],
  ['one item for two', [1], containInOrder([1, 1]), MISMATCH],
  ['a match after an invalid item', [1, 'a', 2], containInOrder([a, 2]), MATCH],
  ['an invalid item that could complete it', [1, 2, 'a'], containInOrder([a, 2]), INVALID],
  ['an invalid item that could not', [1, 3], containInOrder([a, 2]), MISMATCH],
  ['a number', 1, containInOrder([]), INVALID],
])

badArguments([[() => containInOrder('open', 'close'), "got 'open'; put all the items in one array"]])
