/** A function given to `expect.addEqualityTesters`. */
export type Tester = (
  this: { equals(actual: unknown, expected: unknown, testers?: readonly Tester[]): boolean },
  actual: unknown,
  expected: unknown,
  testers: readonly Tester[],
) => boolean | undefined

/** Both runners keep their matchers and testers under this key. */
export const RUNNER_REGISTRY: unique symbol = Symbol.for('$$jest-matchers-object')

const NONE: readonly Tester[] = []
let registry: { customEqualityTesters?: readonly Tester[] } | undefined

/** Read from the registry, as only a method is handed the testers and a matcher value has to agree with it. */
export function registeredTesters(): readonly Tester[] {
  registry ??= Reflect.get(globalThis, RUNNER_REGISTRY)
  return registry?.customEqualityTesters ?? NONE
}
