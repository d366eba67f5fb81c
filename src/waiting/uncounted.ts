import { sharedAcrossCopies } from '../runtime/shared'

// A wait is one assertion, however many its probe and condition make. The bridge asks here whether to count one.

/** The part of `AsyncLocalStorage` that is used. */
export interface Scope {
  run<Result>(store: true, action: () => Result): Result
  getStore(): unknown
}

const state = sharedAcrossCopies('uncounted', () => ({ depth: 0, scope: undefined as Scope | undefined }))

/** With a scope, the assertions of an async probe are known after its first `await` too. A browser has none. */
export function provideScope(scope: Scope): void {
  state().scope ??= scope
}

export function uncounted<Result>(look: () => Result): Result {
  const { scope } = state()
  state().depth++
  try {
    return scope ? scope.run(true, look) : look()
  } finally {
    state().depth--
  }
}

export const isUncounted = (): boolean => state().depth > 0 || state().scope?.getStore() === true
