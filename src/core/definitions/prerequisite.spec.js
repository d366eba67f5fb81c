import { defineMatcher, defineProtocol, evaluateAsync, optional } from 'nimble-matchers'
import { z } from 'zod'
import { mocks } from '#runner'
import { badArguments, Dog, INVALID, MATCH, verdicts } from '#support'

const guardedBy = (prerequisite) => defineMatcher({ prerequisite, match: () => true, message: 'be fine' })()
const Order = defineProtocol('Order', { id: Number })

function isOne(value) {
  return value === 1
}

describe('a description as the prerequisite', () => {
  class Puppy extends Dog {}
  const lookAlike = Object.create(null, Object.getOwnPropertyDescriptors(Dog.prototype))
  verdicts([
    ['an instance of a subclass', new Puppy(), guardedBy(Dog), MATCH],
    ['an object with only the methods of the class', lookAlike, guardedBy(Dog), INVALID, 'to be a kind of Dog'],
    ['a primitive, for its wrapper', '', guardedBy(String), MATCH],
    ['another primitive', 1, guardedBy(String), INVALID, 'its prerequisite is to be a kind of String'],
    ['a Date of another realm', structuredClone(new Date(0)), guardedBy(Date), MATCH],
    ['nil, for a class', null, guardedBy(Date), INVALID],
    ['what conforms to a protocol', { id: 1 }, guardedBy(Order), MATCH],
    ['what does not', { id: '1' }, guardedBy(Order), INVALID, 'its prerequisite is to conform to Order: .id'],
    ['nil, for an optional protocol', null, guardedBy(optional(Order)), MATCH],
    ['what a schema accepts', 'a', guardedBy(z.string()), MATCH],
    ['what it refuses', 1, guardedBy(z.string()), INVALID, 'the zod schema'],
  ])

  it('waits for an async schema where the assertion can', async () => {
    const matcher = guardedBy(z.number().refine(async (value) => value > 0))
    expect((await evaluateAsync(1, matcher)).status).toBe(MATCH)
    expect((await evaluateAsync(0, matcher)).status).toBe(INVALID)
  })
})

describe('a function that could be taken for a class stays a predicate', () => {
  verdicts([
    ['Boolean, on what is truthy', 'a', guardedBy(Boolean), MATCH],
    ['Boolean, on false', false, guardedBy(Boolean), INVALID],
    ['a function declaration', 1, guardedBy(isOne), MATCH],
    ['a frozen one', 1, guardedBy(Object.freeze(new Function('return true'))), MATCH],
    ['a mock', 1, guardedBy(mocks.fn(isOne)), MATCH],
  ])
})

badArguments([[() => guardedBy({ id: Number }), 'wrap members in conformTo']])
