import type { Anything, AsyncCondition, Class, Condition } from '../../core/matcher-types'
import type { ExpectedError } from '../../matchers/errors/expected-error'
import type { Near } from '../../matchers/numbers/beCloseTo'
import type { Tolerance } from '../../matchers/numbers/closeness'
import type { Probed } from '../../waiting/eventually'
import type { PollingOptions } from '../../waiting/time/options'

// The type generator reads the signatures below, which no matcher value gives it.

/** These also cover the runner's own calls, as `.resolves` keeps only one signature in Vitest 3 and 4. */
export interface SharedMethods<Subject> {
  toBeCloseTo(...args: [expected: Near<Subject>, options: Tolerance] | [expected: number, digits?: number]): void
  toThrow<Type extends Class = ErrorConstructor>(expected?: ExpectedError<Type> | Anything): void
  toThrowError<Type extends Class = ErrorConstructor>(expected?: ExpectedError<Type> | Anything): void
}

export interface PlainMethods<Subject> {
  /**
   * Applies any matcher or predicate, with its full explanation. The label heads the failure.
   *
   * @example
   * expect(3).toMeet(beGreaterThan(2).and(beLessThan(4)), 'the number of dogs')
   */
  toMeet(condition: Condition<Subject>, label?: string): void
}

export interface WaitingMethods<Subject> {
  /**
   * As `toMeet`, and waits for whatever takes time, at any depth: a matcher from `defineAsyncMatcher`, an async
   * predicate or schema, or the function given to `change`, `emit`, `throwError` or `succeed`. Await it.
   *
   * @example
   * const rows = []
   * const save = async () => rows.push('order')
   * await expect(save).toMeetAsync(change(async () => rows.length, { by: 1 }))
   */
  toMeetAsync(condition: AsyncCondition<Subject>, label?: string): Promise<void>
  /**
   * Looks at a function's result, or at an object, until it matches. It keeps trying through a mismatch, an invalid
   * verdict or a throw. Await it.
   *
   * @example
   * const names = []
   * setTimeout(() => names.push('Rex'), 20)
   * await expect(() => names).toEventually(contain('Rex'))
   */
  toEventually(condition: AsyncCondition<Probed<Subject>>, options?: PollingOptions): Promise<void>
  /**
   * Passes if the probe is a mismatch for the whole timeout. An invalid verdict or a throw fails at once. Await it.
   *
   * @example
   * const errors = []
   * await expect(errors).toNever(haveSizeOf(1), { timeout: 30 })
   */
  toNever(condition: AsyncCondition<Probed<Subject>>, options?: PollingOptions): Promise<void>
  /**
   * Passes if the probe matches for the whole timeout. An invalid verdict or a throw fails at once. Await it.
   *
   * @example
   * const queue = ['job']
   * await expect(() => queue.length).toAlways(1, { timeout: 30 })
   */
  toAlways(condition: AsyncCondition<Probed<Subject>>, options?: PollingOptions): Promise<void>
}
