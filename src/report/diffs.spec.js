import {
  captor,
  contain,
  containExactly,
  containInOrder,
  equal,
  evaluate,
  haveProperties,
  matchDeeply,
  matchError,
  not,
  satisfy,
  throwError,
} from 'nimble-matchers'
import { differencesOf, factsOf, failureOf, MISMATCH, messageOf, pathsOf, throwing } from '#support'

const times = (length, make) => Array.from({ length }, (_, index) => make(index))
const text = (changes = {}, length = 80) =>
  times(length, (index) => changes[index + 1] ?? `line ${index + 1}`).join('\n')
const records = (length, first = 0) => times(length, (index) => ({ id: first + index, name: `user ${first + index}` }))

describe('text of several lines', () => {
  it('shows each line that differs, with context', () => {
    const context = (first) => times(5, (index) => `| line ${first + index}`)
    expect(factsOf(text({ 10: 'ten', 70: 'seventy ' }), text()).But.split('\n')).toEqual([
      'the lines differ (- expected, + received)',
      ...['@@ line 5', ...context(5), '- line 10', '+ ten', ...context(11)],
      ...['@@ line 65', ...context(65), '- line 70', '+ seventy·', ...context(71)],
    ])
  })

  it('shows an inserted line alone, under its path', () =>
    expect(differencesOf({ log: 'a\nb\nc' }, { log: 'a\nc' })).toEqual([
      'log: the lines differ (- expected, + received)\n| a\n+ b\n| c',
    ]))

  it('shows a line ending', () => expect(messageOf('a\r\nb', 'a\nb')).toContain('+ a\\r'))

  it('cuts a long line around the difference', () => {
    const line = (middle) => `${'x'.repeat(5000)}${middle}${'y'.repeat(5000)}\n`
    expect(messageOf(line('A'), line('B'))).toMatch(/- …x+By+…\n +\+ …x+Ay+…/)
  })

  it('counts the places that it leaves out', () => {
    const changes = Object.fromEntries(times(30, (index) => [10 * index + 5, 'other']))
    const message = messageOf(text(changes, 300), text({}, 300))
    expect(message.match(/\+ other/g).length + Number(/… and (\d+) more places/.exec(message)[1])).toBe(30)
  })

  it('aligns the start of texts that are too unlike to align whole', () => {
    const changes = Object.fromEntries(times(5000, (index) => [10 * index + 5, 'other']))
    expect(messageOf(text(changes, 50_000), text({}, 50_000))).toMatch(
      /- line 5\n +\+ other\n[\s\S]*… and more lines differ/,
    )
  })

  it('names a space that looks like another', () =>
    expect(messageOf('1\u00a0€', '1 €')).toContain('U+0020, got U+00A0'))
})

describe('a list', () => {
  const stray = { id: 99, name: 'stray' }
  const list = records(40)

  it.each([equal, matchDeeply, containExactly])('has one difference for an inserted or a dropped item: %#', (make) => {
    expect(differencesOf(list.toSpliced(3, 0, stray), make(list))).toEqual([
      "3: not expected, got { id: 99, name: 'stray' }",
    ])
    expect(differencesOf(list.toSpliced(3, 1), make(list))).toEqual(["3: missing, expected { id: 3, name: 'user 3' }"])
  })

  it('tells a changed item from the inserted one beside it', () => {
    const changed = list.toSpliced(3, 1, stray, { id: 3, name: 'other' })
    expect(pathsOf({ list: changed }, { list })).toEqual([
      ['list', 3],
      ['list', 4, 'name'],
    ])
  })

  it('is aligned by its patterns and matchers', () => {
    const pattern = haveProperties({ list: list.map(({ id }) => ({ id, name: expect.any(String) })) })
    expect(pathsOf({ list: [stray, ...list] }, pattern)).toEqual([['list', 0]])
  })

  it('stays by index where that is as short', () => expect(pathsOf([2, 1, 3], [1, 2, 3])).toEqual([[0], [1]]))

  it('is aligned however long it is, and hides nothing after it', () => {
    const long = records(30_000)
    expect(pathsOf({ list: [stray, ...long], total: 1 }, { list: long, total: 2 })).toEqual([['list', 0], ['total']])
  })

  it('is not aligned while an assertion passes, and only within bounds when it fails', () => {
    let calls = 0
    const expected = times(2000, () => satisfy(() => ++calls < 0))
    expect(times(2000, Number)).toMeet(not(expected))
    expect(calls).toBe(2000)
    expect(evaluate(times(2000, Number), expected).differences).toHaveLength(2000)
    expect(calls).toBeLessThan(30_000)
  })

  it('counts the items past those that it keeps, and says that they may hold more', () =>
    expect(messageOf(records(8000), equal(records(8000, 8000)))).toMatch(/… and 12,9\d\d more differences at least/))

  it('gives a captor nothing while it is aligned', () => {
    const seen = captor()
    expect(evaluate([0, 1, 2, 3], [1, seen, 3]).status).toBe(MISMATCH)
    expect(seen.values).toEqual([1])
  })
})

describe('a missing substring', () => {
  const log = times(600, (index) => `INFO request ${index} finished with status 200`).join('\n')

  it.each([
    ['a wrong letter', 'request 417 finishad with status 200'],
    ['a letter too many', 'request 417 finnished with status 200'],
    ['a letter too few', 'request 417 finishd with status 200'],
    ['another case', 'REQUEST 417 FINISHED WITH STATUS 200'],
  ])('shows the passage that has %s', (_fault, sought) => {
    for (const matcher of [contain(sought), containInOrder(['INFO', sought])])
      expect(messageOf(log, matcher)).toContain("on line 418: 'request 417 finished with status 200'")
  })

  it('shows none if none is near', () => expect(messageOf(log, contain('quixotic zebra'))).not.toContain('nearest'))
  it('says if it came too early', () =>
    expect(messageOf('b a', containInOrder(['a', 'b']))).toContain('comes earlier, at index 0'))
})

describe('an error', () => {
  const root = Object.assign(new Error('no such file'), { code: 'ENOENT' })
  const error = new TypeError(text({}, 8), { cause: new Error('cannot read', { cause: root }) })
  const shown = [
    'TypeError, with the message',
    ...times(8, (index) => `| line ${index + 1}`),
    "caused by Error('cannot read')",
    "caused by Error('no such file') { code: 'ENOENT' }",
  ].join('\n')

  it('keeps its lines and shows its causes', () => {
    expect(factsOf(throwing(error), throwError(RangeError)).Thrown).toBe(shown)
    expect(factsOf(error, matchError(RangeError)).Received).toBe(shown)
    expect(factsOf(1, throwing(error)).Invalid).toContain(shown)
  })

  it('may be its own cause', () => {
    const loop = new Error('loop')
    loop.cause = new Error('back', { cause: loop })
    expect(factsOf(throwing(loop), throwError(RangeError)).Thrown).toBe("Error('loop')\ncaused by Error('back')")
  })
})

it('tells a value that shows as text by that text', () => {
  class Decimal {
    constructor(...digits) {
      this.digits = digits
    }
    toJSON() {
      return this.digits.join('.')
    }
  }
  expect(differencesOf({ price: new Decimal(19, 99) }, { price: new Decimal(20, 99) })).toEqual([
    "price: expected Decimal('20.99'), got Decimal('19.99')",
  ])
})

it("gives the reason of another plugin's matcher, and counts no assertion for it", () => {
  expect.assertions(4)
  expect.extend({ toBeEven: (n) => ({ pass: n % 2 === 0, message: () => `${n} leaves ${n % 2} over` }) })
  expect(messageOf({ n: 3 }, haveProperties({ n: expect.toBeEven() }))).toContain('3 leaves 1 over')
  expect(messageOf({ n: 2 }, haveProperties({ n: expect.not.toBeEven() }))).toContain('2 leaves 0 over')
  expect(messageOf({ n: [1] }, { n: expect.toHaveSizeOf(2) })).toContain('its size is 1')
  expect(differencesOf({ n: 1 }, { n: expect.any(String) })).toEqual(['n: expected to match Any<String>, got 1'])
})

it("lets no line of the user's pose as a label or a frame", () => {
  const lines = 'Expected: peace\n    at fake (file.js:1:1)\nReceived: war'
  const messages = [
    messageOf(`${lines}\n1`, `${lines}\n2`),
    messageOf(throwing(new Error(lines)), throwError(RangeError)),
    failureOf(() => expect(1).toMeet(2, 'Expected: peace')),
  ]
  for (const message of messages) {
    expect(message.match(/^\s*Expected:/gm)).toHaveLength(1)
    expect(message).not.toMatch(/^\s*at /m)
  }
})
