import { once } from './once'

/**
 * State that the CommonJS and ESM copies of this package share.
 * It is made on first use, so that importing the package has no side effect.
 */
export function sharedAcrossCopies<State extends object>(name: string, create: () => State): () => State {
  return once(() => {
    const key = Symbol.for(`nimble-matchers.${name}`)
    if (!(key in globalThis)) Object.defineProperty(globalThis, key, { value: create(), configurable: true })
    return Reflect.get(globalThis, key) as State
  })
}
