import { parse } from 'graphql'
import { beUnique } from 'nimble-matchers'
import { failing, race, shuffled } from './measure.js'

/** Vitest adds the diff to a failure only when it reports it, and Jest when it throws. */
function reported(assertion) {
  try {
    assertion()
  } catch (error) {
    if (error.showDiff) expect(error).toBeDiffed()
    return error.message
  }
  throw new Error('the assertion passed')
}
expect.extend({
  toBeDiffed({ actual, expected }) {
    return { pass: this.utils.diff(expected, actual) !== undefined, message: () => 'there is no diff' }
  },
})

const times = (length, make) => Array.from({ length }, (_, index) => make(index))

/** Each makes a graph of a size, with that text at its far end. */
const GRAPHS = {
  syntax: (size, last) => parse(`{ ${times(size - 1, (index) => `field${index}`).join(' ')} ${last} }`),
  rows(size, last) {
    const author = { id: 1, name: 'Ann' }
    author.posts = times(size * 10, (id) => ({ id, title: id === size * 10 - 1 ? last : `post ${id}`, author }))
    return author
  },
}

describe.each(Object.entries(GRAPHS))('%s', (name, make) => {
  it.each([25, 100])('times a failure at size %i', (size) => {
    const [actual, expected] = [make(size, 'aaa'), make(size, 'bbb')]
    const works = {
      [`${name} ours ${size}`]: () => reported(() => expect(actual).toMatchDeeply(expected)),
      [`${name} toEqual ${size}`]: () => reported(() => expect(actual).toEqual(expected)),
    }
    race(works, 9)
  })
})

class Money {
  #cents
  constructor(cents) {
    this.#cents = cents
  }
  get cents() {
    return this.#cents
  }
}

it.each([2_000, 20_000])('times %i instances with private state', (size) => {
  const amounts = (first) => shuffled(times(size, (index) => new Money(first + index)))
  const [actual, same, others] = [amounts(0).reverse(), amounts(0), amounts(size)]
  const works = {
    [`private passing ${size}`]: () => expect(actual).toContainExactlyInAnyOrder(same),
    [`private unique ${size}`]: () => expect(actual).toMeet(beUnique()),
    [`private failing ${size}`]: () => failing(() => expect(actual).toContainExactlyInAnyOrder(others)),
  }
  race(works, 7)
})
