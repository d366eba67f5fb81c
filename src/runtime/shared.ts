// One process can hold several copies of this package: the CommonJS and the ESM build, and other releases that a team's
// package brings along. They share state through registered symbols on `globalThis`.
//
// Each piece of state is therefore a format that other releases read. You may add optional fields to it, but change
// nothing else. Any other change needs a new name that ends in a version, such as 'open-waits.v2'. CONTRIBUTING.md has
// the rules.

import { once } from './once'

const keyOf = (name: string): symbol => Symbol.for(`nimble-matchers.${name}`)

/** Returns a getter for shared state. The state is made on first use, so importing the package has no side effect. */
export function sharedAcrossCopies<State extends object>(name: string, create: () => State): () => State {
  return once(() => {
    const key = keyOf(name)
    if (!(key in globalThis)) Object.defineProperty(globalThis, key, { value: create(), configurable: true })
    return Reflect.get(globalThis, key) as State
  })
}

/**
 * Returns a getter for shared state that gives undefined until something else has created that state. It is for code
 * that also runs while the package is being imported, since importing must have no side effect.
 */
export function sharedIfMade<State extends object>(name: string): () => State | undefined {
  const key = keyOf(name)
  let state: State | undefined
  return () => {
    state ??= Reflect.get(globalThis, key)
    return state
  }
}
