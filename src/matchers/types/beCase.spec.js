import { beCase, haveProperties, mismatch, startWith } from 'nimble-matchers'
import { badArguments, Dog, INVALID, MATCH, MISMATCH, throwing, verdicts } from '#support'

const circle = { kind: 'circle', radius: 2 }
const circleWith = (then) => beCase('kind', 'circle', then)

verdicts([
  ['that case', circle, beCase('kind', 'circle'), MATCH],
  ['a tag that is a matcher', circle, beCase('kind', startWith('c')), MATCH],
  ['another case', circle, beCase('kind', 'square'), MISMATCH, ".kind: expected 'square', got 'circle'"],
  ['another case, whose inspector does not run', circle, beCase('kind', 'square', throwing('ran')), MISMATCH],
  ['no key', circle, beCase('type', 'circle'), INVALID, "no member 'type'"],
  ['a matcher that matches', circle, circleWith(haveProperties({ radius: 2 })), MATCH],
  [
    'a matcher that does not',
    circle,
    circleWith(haveProperties({ radius: 3 })),
    MISMATCH,
    '.radius: expected 3, got 2',
  ],
  ['an inspector that passes', circle, circleWith(({ radius }) => expect(radius).toBe(2)), MATCH],
  ['an inspector that returns nothing', circle, circleWith(() => {}), MATCH],
  ['an inspector that returns false', circle, circleWith(() => false), MISMATCH],
  ['an inspector with a reason', circle, circleWith(() => mismatch('too round')), MISMATCH, 'too round'],
  [
    'an inspector whose expect fails',
    circle,
    circleWith(({ radius }) => expect(radius).toBe(3)),
    INVALID,
    'an assertion failed',
  ],
  ['an inspector that throws a string', circle, circleWith(throwing('oops')), INVALID, "threw 'oops'"],
  ['an inspector that returns another value', circle, circleWith(() => ({})), INVALID],
  ['an inspector that returns null', circle, circleWith(() => null), INVALID],
  ['an async inspector', circle, circleWith(async () => {}), INVALID, 'returned a promise'],
])

badArguments([[() => circleWith(Dog), 'use beKindOf']])

verdicts([['an inspector that returns null', { a: 1 }, beCase('a', 1, () => null), INVALID, 'returned null']])
