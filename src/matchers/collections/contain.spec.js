import { beGreaterThan, contain, containElementSatisfying, haveProperties, startWith } from 'nimble-matchers'
import { endless, INVALID, MATCH, MISMATCH, verdicts } from '#support'

describe('contain', () => {
  verdicts([
    ['substrings', 'a dog', contain('dog', 'a '), MATCH],
    ['a missing substring', 'a dog', contain('dog', 'cat'), MISMATCH, "it lacks 'cat'"],
    ['a matcher as a substring', 'a dog', contain(startWith('a')), INVALID],
    ['a number as a substring', 'a 1', contain('a', 1), INVALID],
    ['an equal item', [{ a: 1 }], contain({ a: 1 }), MATCH],
    ['one item twice', new Set([1]), contain(1, beGreaterThan(0)), MATCH],
    ['an endless generator', endless(), contain(7), MATCH],
    ['a missing item', [1, 2], contain(1, 3), MISMATCH, 'looking for 3: no item matches'],
    ['nothing', [], contain(undefined), MISMATCH, 'it is empty'],
    [
      'a near miss',
      [
        { a: 1, b: 1 },
        { a: 2, b: 1 },
      ],
      contain({ a: 2, b: 2 }),
      MISMATCH,
      '[1].b: expected 2, got 1',
    ],
    ['a match after an invalid item', [1, 'ab'], contain(startWith('a')), MATCH],
    ['an invalid item and no match', [1, 'b'], contain(startWith('a')), INVALID, '[0]'],
    ['a plain object', { a: 1 }, contain(1), INVALID],
  ])
})

describe('containElementSatisfying', () => {
  verdicts([
    ['a predicate', [1, 2], containElementSatisfying((item) => item === 2), MATCH],
    ['a match after null', [null, { a: 1 }], containElementSatisfying(haveProperties({ a: 1 })), MATCH],
    ['no item', [1, 2], containElementSatisfying(3), MISMATCH, 'to have some item equal 3'],
    ['a string', 'ab', containElementSatisfying('a'), INVALID],
  ])
})

describe('with enough values to index the items', () => {
  const numbers = Array.from({ length: 40 }, (_, index) => index)
  verdicts([
    ['a RegExp among them', numbers, contain(...numbers, /a/), INVALID],
    ['an endless subject', endless(), contain(...numbers), MATCH],
  ])
})
