import {
  allPass,
  beNil,
  contain,
  defineMatcher,
  equal,
  haveProperties,
  haveSizeOf,
  matchDeeply,
  matchPattern,
  print,
  setMessageOptions,
  withFacts,
} from 'nimble-matchers'
import { badArguments, factsOf, messageOf, nest } from '#support'

const times = (length, make) => Array.from({ length }, (_, index) => make(index))
const rows = (length) =>
  times(length, (id) => ({ id, name: `user ${id}`, email: `u${id}@example.com`, plan: 'free', on: true }))
const output = (length) => times(length, (index) => `step ${index} finished`).join('\n')
const ADVICE = 'NIMBLE_MATCHERS_FULL=1'

describe('while there is room', () => {
  it('shows every record', () => {
    const message = messageOf(rows(20), haveSizeOf(3))
    for (const row of rows(20)) expect(message).toContain(print(row))
    expect(message).not.toContain(ADVICE)
  })

  it('shows a text as its lines', () =>
    expect(factsOf(output(12), matchPattern(/error/)).Received.split('\n')).toEqual([
      'a text of 12 lines',
      ...times(12, (index) => `| step ${index} finished`),
    ]))

  it('shows those lines inside a record too', () =>
    expect(messageOf({ log: output(12) }, haveProperties({ log: contain('error') }))).toContain('| step 11 finished'))

  it('shows a long string, a deep value and a wide one whole', () => {
    const wide = Object.fromEntries(times(100, (index) => [`key${index}`, index]))
    for (const value of ['x'.repeat(2500), nest(20, (a) => ({ a }), 1), wide])
      expect(messageOf(value, beNil())).not.toContain('…')
  })

  it('shows each place in which a long line differs', () => {
    const line = (first, second) => `${'a'.repeat(300)}${first}${'b'.repeat(300)}${second}${'c'.repeat(300)}`
    expect(factsOf(line('X', 'YY'), equal(line('1', '2'))).But).toMatch(
      /2 places\nindex 300: .*1.*X.*\nindex 601: .*2.*YY/,
    )
    expect(factsOf(`a\n${line('X', 'Y')}`, equal(`a\n${line('1', '2')}`)).But).toMatch(
      /\? line 2, index 300.*\n\? line 2, index 601/,
    )
  })

  it('keeps the lines of a fact', () => {
    const noted = defineMatcher({ match: () => withFacts(false, { Query: 'SELECT *\nFROM users' }), message: 'pass' })
    expect(factsOf(1, noted()).Query).toBe('SELECT *\nFROM users')
  })
})

describe('when there is too much', () => {
  it.each([
    ['records', rows(5000), haveSizeOf(3)],
    ['numbers', times(100_000, Number), beNil()],
    ['a long string', 'x'.repeat(1e6), beNil()],
    ['long lines', times(500, () => 'y'.repeat(100)).join('\n'), beNil()],
    ['differences', rows(500), allPass(haveProperties({ email: 'x'.repeat(50) }))],
    ['lists in a record', { a: rows(500), b: rows(500) }, beNil()],
  ])('uses most of the limit on %s, and says how to see the rest', (_title, subject, matcher) => {
    const message = messageOf(subject, matcher)
    expect(message.length).toBeGreaterThan(2000)
    expect(message.length).toBeLessThan(3700)
    expect(message.split('\n').length).toBeLessThan(57)
    expect(message).toContain(ADVICE)
    expect(message).not.toContain('{…}')
  })

  it('gives the differences their room before the subject', () => {
    const facts = factsOf(rows(500), contain(...times(8, (index) => ({ ...rows(500)[index * 60], plan: 'team' }))))
    for (const index of times(8, (step) => step * 60)) expect(facts.But).toContain(`[${index}].plan`)
    expect(facts.Received).toContain("name: 'user 0'")
  })

  it('keeps the last lines of a text', () =>
    expect(factsOf(output(500), beNil()).Received).toMatch(/step 0 .*… \d+ more lines.*step 499 finished$/s))
})

describe('nothing is printed twice', () => {
  it('for a text that has a diff', () =>
    expect(messageOf(`${output(5)}\nend`, equal(`${output(5)}\nEnd`)).match(/step 4/g)).toHaveLength(1))

  it('for a list that has its differences listed', () =>
    expect(messageOf(rows(20), equal([...rows(19), 1]))).not.toContain('user 3'))

  it('for conditions on one subject', () =>
    expect(messageOf(rows(4), haveSizeOf(1).or(haveSizeOf(2)).or(beNil())).match(/'user 3'/g)).toHaveLength(1))
})

describe.each([
  ['setMessageOptions', (full) => setMessageOptions({ full })],
  ...(globalThis.process?.env
    ? [['the variable', (full) => Reflect.set(process.env, 'NIMBLE_MATCHERS_FULL', full ? '1' : '')]]
    : []),
])('%s', (_title, setFull) => {
  beforeEach(() => void setFull(true))
  afterEach(() => void setFull(false))

  it('lifts the limits on the subject, the differences and a diff', () => {
    expect(messageOf(rows(2000), haveSizeOf(3))).toContain('user 1999')
    expect(messageOf(rows(2000), allPass(haveProperties({ on: false })))).toContain('[1999].on')
    const diff = messageOf(`${output(500)}!`, matchDeeply(output(500)))
    expect(diff).toContain('| step 0 finished')
    expect(diff).not.toContain('Shortened')
  })

  it('keeps to a bound of its own', () => {
    const message = messageOf('x'.repeat(3e6), beNil())
    expect(message.length).toBeLessThan(1_001_000)
    expect(message).toContain('no more than 1,000,000 characters')
  })

  it('changes no label', () => {
    const label = String(equal(rows(100)))
    setFull(false)
    expect(label).toBe(String(equal(rows(100))))
    expect(label.length).toBeLessThan(320)
  })
})

badArguments([
  [() => setMessageOptions(undefined), 'an options object (full)'],
  [() => setMessageOptions({ full: 1 }), 'option full: expected true or false'],
  [() => setMessageOptions({ lines: 5 }), "unknown option 'lines'"],
])

it('shows a long subject after the fault, and a short one before it', () => {
  expect(Object.keys(factsOf(rows(2), haveSizeOf(1)))).toEqual(['Expected', 'Received', 'But'])
  expect(Object.keys(factsOf(rows(10), haveSizeOf(1)))).toEqual(['Expected', 'But', 'Received'])
})
