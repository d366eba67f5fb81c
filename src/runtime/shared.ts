import { once } from './once'

const keyOf = (name: string): symbol => Symbol.for(`nimble-matchers.${name}`)

/**
 * State that the CommonJS and ESM copies of this package share.
 * It is made on first use, so that importing the package has no side effect.
 */
export function sharedAcrossCopies<State extends object>(name: string, create: () => State): () => State {
  return once(() => {
    const key = keyOf(name)
    if (!(key in globalThis)) Object.defineProperty(globalThis, key, { value: create(), configurable: true })
    return Reflect.get(globalThis, key) as State
  })
}

/** Reads such state without making it, for code that also runs while the package is imported. */
export function sharedIfMade<State extends object>(name: string): () => State | undefined {
  const key = keyOf(name)
  let state: State | undefined
  return () => {
    state ??= Reflect.get(globalThis, key)
    return state
  }
}
