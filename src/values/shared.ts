/**
 * State that the CommonJS and ESM copies of this package share.
 * It is made on first use, so that importing the package has no side effect.
 */
export function sharedAcrossCopies<State>(name: string, create: () => State): () => State {
  let state: State | undefined
  return () => {
    if (state !== undefined) return state
    const key = Symbol.for(`nimble-matchers.${name}`)
    if (!(key in globalThis)) Object.defineProperty(globalThis, key, { value: create(), configurable: true })
    state = Reflect.get(globalThis, key) as State
    return state
  }
}
