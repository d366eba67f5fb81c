// Classes whose state is in no enumerable field.
import { matchable } from 'nimble-matchers'

export class Fare {
  #pence
  constructor(pence) {
    this.#pence = pence
  }
  get pence() {
    return this.#pence
  }
  get doubled() {
    return new Fare(this.#pence * 2)
  }
}

export class Pin {
  #digits
  constructor(digits) {
    this.#digits = digits
  }
  check(guess) {
    return guess === this.#digits
  }
}

export class Seat {
  #row
  constructor(row) {
    this.#row = row
  }
  [matchable]() {
    return this.#row
  }
}

/** Answers every property with a function, as a deep mock does. */
export function answeringAll() {
  const answers = new Map()
  return new Proxy({}, { get: (_, key) => answers.get(key) ?? answers.set(key, () => undefined).get(key) })
}
