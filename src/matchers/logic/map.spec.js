import { anything, map, startWith } from 'nimble-matchers'
import { badArguments, Dog, INVALID, MATCH, MISMATCH, throwing, verdicts } from '#support'

verdicts([
  ['a transformed value', null, map(String, 'null'), MATCH],
  ['another value', 'a', map((text) => text.length, 2), MISMATCH, 'its transformed value: expected 2, got 1'],
  ['a value that cannot be judged', '1', map(Number, startWith('1')), INVALID],
  ['a transform that throws', 1, map(throwing(new Error('boom')), anything()), INVALID, 'the transform threw'],
  ['an async transform', 1, map(async () => 1, anything()), INVALID],
])

badArguments([[() => map(Dog, 1), 'expected a function']])
