import type { Scope } from './services'

/** The part of `AsyncLocalStorage` that is used. */
interface Storage {
  run<Result>(store: object, action: () => Result): Result
  getStore(): unknown
  disable(): void
}

/**
 * Makes a `Scope` of an `AsyncLocalStorage`. From Node 24 on, the storage's own `disable` leaves the store in the
 * callbacks that are already scheduled. So our `disable` also makes a new `store` object. Those callbacks still see the
 * old one, for which `getStore` returns false.
 */
export function scopeIn(storage: Storage): Scope {
  let store = {}
  return {
    run: (_isInside, action) => storage.run(store, action),
    getStore: () => storage.getStore() === store,
    disable() {
      store = {}
      storage.disable()
    },
  }
}
