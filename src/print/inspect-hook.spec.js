import { beNil, equal, matchDeeply, throwError } from 'nimble-matchers'
import { factsOf, MATCH, messageOf, statusOf, throwing } from '#support'

const INSPECT = Symbol.for('nodejs.util.inspect.custom')

function inspectedBy(hook, Base = Object) {
  class Token extends Base {
    secret = 's3'
  }
  Token.prototype[INSPECT] = hook
  return new Token()
}

const received = (value) => factsOf(value, beNil()).Received

it.each([
  ['a text', () => 'Token<***>', 'Token<***>'],
  ['another value', () => ({ hidden: true }), '{ hidden: true }'],
  ['its options', (_depth, options, inspect) => `${options.stylize('T', 'special')} ${inspect([1], options)}`, 'T [1]'],
  ['a throw', throwing(new Error('no')), "Token { secret: 's3' }"],
  ['control characters', () => '\u001b[2Ja\u0000\n    at fake (a.js:1:1)', '\\u001b[2Ja\\u0000 at fake (a.js:1:1)'],
])('prints an instance whose hook gives %s', (_title, hook, text) => expect(received(inspectedBy(hook))).toBe(text))

it('ends a hook that inspects its own instance, or ever new ones', () => {
  const again = inspectedBy(function (_depth, _options, inspect) {
    return `<${inspect(this)}>`
  })
  expect(received(again)).toMatch(/^<.*>$/)
  const fresh = () => inspectedBy(fresh)
  const branching = () => inspectedBy((_depth, _options, inspect) => inspect(branching()) + inspect(branching()))
  for (const value of [fresh(), branching()]) expect(messageOf(value, beNil()).length).toBeLessThan(4000)
})

it('bounds a huge text', () =>
  expect(
    messageOf(
      inspectedBy(() => 'x'.repeat(1e7)),
      beNil(),
    ).length,
  ).toBeLessThan(4000))

it('asks the hook of a thrown error', () =>
  expect(factsOf(throwing(inspectedBy(() => 'Redacted', Error)), throwError(RangeError)).Thrown).toBe('Redacted'))

it('leaves verdicts and labels alone', () => {
  const token = inspectedBy(throwing(new Error('never asked')))
  expect(statusOf({ secret: 's3' }, equal(token))).toBe(MATCH)
  expect(String(matchDeeply(inspectedBy(() => 'other')))).toBe("matchDeeply(Token { secret: 's3' })")
})

it("prints the platform's values in our own way", () =>
  expect(received(new URL('https://a.test/'))).toBe("URL('https://a.test/')"))
