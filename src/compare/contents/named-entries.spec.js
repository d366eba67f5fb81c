import { containExactlyInAnyOrder, equal, haveProperties, matchDeeply } from 'nimble-matchers'
import { differencesOf, factsOf, MATCH, MISMATCH, statusOf, verdicts } from '#support'

const query = (text) => new URLSearchParams(text)
const request = (etag, more) => ({ headers: new Headers({ accept: '*/*', etag, ...more }) })
function form(...entries) {
  const data = new FormData()
  for (const [name, value] of entries) data.append(name, value)
  return data
}
const anyOrder = { ignoreOrder: true }
const upload = (name) => form(['title', 'a'], ['photo', new File(['x'], name)])

verdicts([
  ['another value', request('a'), equal(request('b')), MISMATCH, ".headers['etag']: expected 'b', got 'a'"],
  [
    'a missing entry',
    request('a'),
    equal(request('a', { age: '1' })),
    MISMATCH,
    ".headers['age']: missing, expected '1'",
  ],
  ['an extra entry', query('a=1&b=2'), equal(query('b=2')), MISMATCH, "['a']: not expected, got '1'"],
  [
    'the second value of a name',
    query('t=1&t=2'),
    equal(query('t=1&t=3')),
    MISMATCH,
    "['t'][1]: expected '3', got '2'",
  ],
  ['a member of a file', upload('a.png'), equal(upload('b.png')), MISMATCH, "['photo'].name: expected 'b.png'"],
  ['another order', query('x=1&y=2'), equal(query('y=2&x=1')), MISMATCH, 'the same entries in another order'],
  ['another order, ignored', query('x=1&y=2'), matchDeeply(query('y=2&x=1'), anyOrder), MATCH],
  [
    'the order ignored by its path',
    { q: query('x=1&y=2') },
    matchDeeply({ q: query('y=2&x=1') }, { ignoreOrder: ['q'] }),
    MATCH,
  ],
  ['the order ignored in a pattern', { q: query('x=1&y=2') }, haveProperties({ q: query('y=2&x=1') }, anyOrder), MATCH],
  [
    'the values of one name, which keep their order',
    query('t=1&t=2'),
    matchDeeply(query('t=2&t=1'), anyOrder),
    MISMATCH,
  ],
  ['a name swapped with its value', new Headers({ a: 'b' }), matchDeeply(new Headers({ b: 'a' }), anyOrder), MISMATCH],
  [
    'a name swapped with its value, by a path',
    query('a=b'),
    matchDeeply(query('b=a'), { ignoreOrder: ['*'] }),
    MISMATCH,
  ],
  [
    'an entry ignored by its name',
    request('a', { age: '1' }),
    matchDeeply(request('b'), { ignorePaths: ["headers['etag']", '**.age'] }),
    MATCH,
  ],
  [
    'another entry than the ignored one',
    request('a', { age: '1' }),
    matchDeeply(request('b'), { ignorePaths: ['headers.etag'] }),
    MISMATCH,
    "['age']: not expected",
  ],
  ['an entry ignored by its index', request('a'), matchDeeply(request('b'), { ignorePaths: ['headers.1'] }), MATCH],
  ['a value ignored by its index', request('a'), matchDeeply(request('b'), { ignorePaths: ['headers.*.1'] }), MATCH],
  ["a file's name ignored", upload('a.png'), matchDeeply(upload('b.png'), { ignorePaths: ['photo.name'] }), MATCH],
  [
    'a name that is nowhere',
    request('a'),
    matchDeeply(request('b'), { ignorePaths: ['headers.tag'] }),
    MISMATCH,
    'applied nowhere',
  ],
  [
    'queries in a list, under allowances',
    [query('a=1&at=1&b=2'), query('a=2')],
    matchDeeply([query('a=2'), query('b=2&a=1')], { ...anyOrder, ignorePaths: ['*.at'] }),
    MATCH,
  ],
  ['queries in a list', [query('a=1'), query('a=2')], containExactlyInAnyOrder([query('a=2'), query('a=1')]), MATCH],
])

it('keeps the paths by index in differences', () => {
  expect(differencesOf(request('a'), equal(request('b')))).toEqual(["headers.1.1: expected 'b', got 'a'"])
  expect(differencesOf(query('x=1&y=2'), matchDeeply(query('y=3&x=1'), anyOrder))).toEqual([
    "1.1: expected '3', got '2'",
  ])
})

it('calls no path unused that names an entry', () => {
  const options = { ignorePaths: ['headers.etag'], ignoreOrder: ['headers'] }
  expect(factsOf(request('a', { age: '1' }), matchDeeply(request('b'), options))).not.toHaveProperty('Unused')
})

it('pairs queries in any order where a value is ignored by its index', () => {
  const listOf = (token) => ({ list: Array.from({ length: 30 }, (_, id) => query(`token=${token}&id=${id}`)) })
  const allowances = { ignoreOrder: ['list'], ignorePaths: ['list.*.0.1'] }
  expect(statusOf(listOf('a'), matchDeeply({ list: listOf('b').list.reverse() }, allowances))).toBe(MATCH)
})

describe('a name in an option', () => {
  const search = (text) => new URLSearchParams(text)
  const dated = (date) => new Headers({ date, etag: 'a' })
  verdicts([
    [
      'stands for all its entries',
      search('id=1&id=2'),
      matchDeeply(search('id=1&id=3'), { keyPaths: ['id'] }),
      MISMATCH,
      '.id[1]',
    ],
    ['also for a further one', search('id=1&id=2'), matchDeeply(search('id=1'), { keyPaths: ['id'] }), MISMATCH],
    ['and for no other name', search('id=1&id=2&a=1'), matchDeeply(search('id=1&id=2'), { keyPaths: ['id'] }), MATCH],
    [
      'lets its values swap',
      search('id=2&a=1&id=1'),
      matchDeeply(search('id=1&a=1&id=2'), { ignoreOrder: ['id'] }),
      MATCH,
    ],
    ['is a header in any case', dated('Mon'), matchDeeply(dated('Tue'), { ignorePaths: ['Date'] }), MATCH],
    [
      'also in a list in any order',
      [{ h: dated('Mon') }, 1],
      matchDeeply([1, { h: dated('Tue') }], { ignorePaths: ['**.DATE'], ignoreOrder: true }),
      MATCH,
    ],
    [
      'but a query keeps its case',
      search('date=1'),
      matchDeeply(search('date=2'), { ignorePaths: ['Date'] }),
      MISMATCH,
    ],
  ])
})
