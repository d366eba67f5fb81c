import {
  beGreaterThan,
  contain,
  containExactlyInAnyOrder,
  containInOrder,
  haveCall,
  haveProperties,
  matchDeeply,
} from 'nimble-matchers'
import { mocks } from '#runner'
import { differencesOf, messageOf } from '#support'

const times = (length, make) => Array.from({ length }, (_, index) => make(index))

function calledWithEach(list) {
  const mock = mocks.fn()
  for (const item of list) mock(item)
  return mock
}

/** Each way to look for a record gives a failure, in which the index of the closest record comes before the key. */
describe.each([
  ['contain', (list, wanted) => messageOf(list, contain(wanted))],
  ['a pattern', (list, wanted) => messageOf(list, contain(haveProperties(wanted)))],
  ["the runner's pattern", (list, wanted) => messageOf(list, contain(expect.objectContaining(wanted)))],
  ['containInOrder', (list, wanted) => messageOf(list, containInOrder([wanted]))],
  ['any order', (list, wanted) => messageOf(list, containExactlyInAnyOrder([wanted]))],
  [
    'haveCall',
    (list, wanted) =>
      messageOf(calledWithEach(list), haveCall([wanted])).replace(/closest is (\[\d+\]).*\n.*?\[0\]/, '$1'),
  ],
])('%s', (_title, failureOf) => {
  it('takes a name for more than a flag', () => {
    const list = [
      { sku: 'A', sold: false },
      { sku: 'B', sold: true },
    ]
    expect(failureOf(list, { sku: 'B', sold: false })).toContain('[1].sold')
  })

  it('takes one field that tells records apart for more than several that do not', () => {
    const list = times(30, (index) => ({ ref: `r${index}`, zone: index === 20 ? 'b' : 'a', open: index !== 20 }))
    expect(failureOf(list, { ref: 'r20', zone: 'a', open: true })).toContain('[20].zone')
  })

  it('prefers a record that differs deep inside to one that lacks the whole part', () => {
    const list = [{ at: null }, { at: { city: 'Oslo', zip: 1 } }]
    expect(failureOf(list, { at: { city: 'Oslo', zip: 2 } })).toContain('[1].at.zip')
  })

  it('finds it at the end of a long list', () => {
    const list = times(25_000, (id) => ({ id, sold: id === 24_990 }))
    expect(failureOf(list, { id: 24_990, sold: false })).toContain('[24990].sold')
  })
})

it('weighs the fields that matchers test', () => {
  const list = times(300, (id) => ({ id, sold: id === 299 }))
  expect(messageOf(list, contain(haveProperties({ id: beGreaterThan(298), sold: false })))).toContain('[299].sold')
})

it("leads a path into the runner's objectContaining", () =>
  expect(differencesOf({ o: { a: 1, b: 2 } }, matchDeeply({ o: expect.objectContaining({ b: 3, c: 1 }) }))).toEqual([
    'o.b: expected 3, got 2',
    'o.c: missing, expected 1',
  ]))
