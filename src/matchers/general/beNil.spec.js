import { beNil, bePresent, startWith } from 'nimble-matchers'
import { INVALID, MATCH, MISMATCH, verdicts } from '#support'

verdicts([
  ['null is nil', null, beNil(), MATCH],
  ['undefined is nil', undefined, beNil(), MATCH],
  ['0 is not nil', 0, beNil(), MISMATCH, 'to be nil'],
  ['0 is present', 0, bePresent(), MATCH],
  ['null is not present', null, bePresent(), MISMATCH, 'to be present'],
  ['nil, whatever the condition', undefined, bePresent(startWith('a')), MISMATCH],
  ['present and matching', 'ab', bePresent(startWith('a')), MATCH],
  ['present and not matching', 'b', bePresent(startWith('a')), MISMATCH, "be present and start with 'a'"],
  ['present and not to be judged', 1, bePresent(startWith('a')), INVALID],
])
