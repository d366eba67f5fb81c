import fc from 'fast-check'
import { beGreaterThan, contain, containInOrder, endWith, haveOccurrencesOf, not, startWith } from 'nimble-matchers'
import { badArguments, endless, INVALID, MATCH, MISMATCH, statusOf, verdicts } from '#support'

const bytes = (text) => new TextEncoder().encode(text)
const adjacent = (items) => containInOrder(items, { adjacent: true })

describe('a run of bytes', () =>
  verdicts([
    ['inside', bytes('user secret'), contain(bytes('secret')), MATCH],
    ['under not', bytes('user secret'), not(contain(bytes('secret'))), MISMATCH, 'the run starts at [5]'],
    ['a near miss', bytes('user secrat'), contain(bytes('secret')), MISMATCH, 'is at [5], and has 4 of its 6'],
    ['in a buffer, from a view', bytes('abc').buffer, contain(new DataView(bytes('xbc').buffer, 1)), MATCH],
    ['an empty one', bytes(''), contain(bytes('')), MATCH],
    ['a prefix', bytes('%PDF-1'), startWith(bytes('%PDF')), MATCH],
    ['another prefix', bytes('%PNG'), startWith(bytes('%PDF')), MISMATCH, '[2]: expected 68, got 78'],
    ['a suffix', bytes('a\r\n'), endWith(bytes('\r\n')), MATCH],
    ['another suffix', bytes('a\r\n'), endWith(bytes('a\r')), MISMATCH, '[1]: expected 97, got 13'],
    ['a suffix that is too long', bytes('a'), endWith(bytes('ba')), MISMATCH, 'it has only 1 item'],
    ['wider elements', Int16Array.of(1, 300, 2), contain(Int16Array.of(300, 2)), MATCH],
    ['elements of another type', Int16Array.of(1), contain(bytes('a')), INVALID, 'never a run'],
    ['two runs', bytes('ab'), contain(bytes('a'), bytes('b')), INVALID, 'give one run'],
    ['a count of runs', bytes('ab'), haveOccurrencesOf(bytes('a'), 0), INVALID, 'give one run'],
    ['a list of chunks, whose items are bytes', [bytes('ab')], contain(bytes('a')), MISMATCH],
    ['one byte, as ever', bytes('a'), contain(97), MATCH],
    ['a buffer, which has no items', bytes('a').buffer, contain(97), INVALID],
    ['10 MB that nearly match everywhere', new Uint8Array(1e7), contain(new Uint8Array(1e5).fill(1, -1)), MISMATCH],
  ]))

describe('adjacent items', () => {
  verdicts([
    ['next to each other', ['a', 'b', 'a', 'c'], adjacent(['a', 'c']), MATCH],
    ['under not', ['a', 'b', 'a', 'c'], not(adjacent(['a', 'c'])), MISMATCH, "they start at [2]: 'a', 'c'"],
    [
      'with a gap',
      ['a', 'b', 'c'],
      adjacent(['a', 'c']),
      MISMATCH,
      "the first is at [0]; then [1] is 'b', where 'c' belongs",
    ],
    ['cut off by the end', [0, 1, 2], adjacent([1, 2, 3]), MISMATCH, 'the first 2 are at [1]; then the list ends'],
    ['none of them', [1], adjacent([2]), MISMATCH, '2 is not found'],
    ['records', [{ id: 1 }, { id: 1 }, { id: 2, a: undefined }], adjacent([{ id: 1 }, { id: 2 }]), MATCH],
    ['matchers', [5, 1, 5, 6], adjacent([beGreaterThan(4), beGreaterThan(4)]), MATCH],
    ['an item that cannot be judged', [1, 'a'], adjacent([1, beGreaterThan(4)]), INVALID, '[1]'],
    ['such an item beside a mismatch', [2, 'a'], adjacent([1, beGreaterThan(4)]), MISMATCH],
    ['an item with no fingerprint', [1, expect.any(Number), 1, 2], adjacent([1, 2]), MATCH],
    ['an iterator with no end', endless(), adjacent([7, 8]), MATCH],
    ['no items', [], adjacent([]), MATCH],
    ['substrings', 'the quick fox', adjacent(['quick', ' fox']), MATCH],
    ['substrings with a gap', 'the quick fox', adjacent(['the', 'fox']), MISMATCH],
    ['100,000 that nearly match everywhere', Array(1e5).fill(0), adjacent([...Array(5e4).fill(0), 1]), MISMATCH],
  ])
  badArguments([[() => containInOrder([], { adjacant: true }), "unknown option 'adjacant'"]])
})

it('finds a run exactly where a search of text does', () => {
  const text = (maxLength) => fc.string({ unit: fc.constantFrom('a', 'b'), maxLength })
  const property = fc.property(text(14), text(5), (whole, run) => {
    const status = whole.includes(run) ? MATCH : MISMATCH
    expect([statusOf(bytes(whole), contain(bytes(run))), statusOf([...whole], adjacent([...run]))]).toEqual([
      status,
      status,
    ])
  })
  fc.assert(property, { seed: 26, numRuns: 1_000 })
})
