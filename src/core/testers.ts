import { sharedAcrossCopies } from '../runtime/shared'

/** A function given to `expect.addEqualityTesters`. */
export type Tester = (
  this: { equals(actual: unknown, expected: unknown, testers?: readonly Tester[]): boolean },
  actual: unknown,
  expected: unknown,
  testers: readonly Tester[],
) => boolean | undefined

/** Both runners keep their matchers and testers under this key. */
export const RUNNER_REGISTRY: unique symbol = Symbol.for('$$jest-matchers-object')

/** What a runner with no such registry offers instead. Bun's matcher context has both. */
export interface RunnerEquality {
  readonly customTesters: readonly Tester[]
  equals(actual: unknown, expected: unknown): boolean
}

const provided = sharedAcrossCopies('runner-equality', () => ({ equality: undefined as RunnerEquality | undefined }))

export function provideEquality(equality: RunnerEquality): void {
  provided().equality = equality
}

export const runnerEquality = (): RunnerEquality | undefined => provided().equality

const NONE: readonly Tester[] = []
let registry: { customEqualityTesters?: readonly Tester[] } | undefined

/** Read from the registry, as only a method is handed the testers and a matcher value has to agree with it. */
export function registeredTesters(): readonly Tester[] {
  registry ??= Reflect.get(globalThis, RUNNER_REGISTRY)
  return runnerEquality()?.customTesters ?? registry?.customEqualityTesters ?? NONE
}
