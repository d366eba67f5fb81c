import type { Anything, AsyncCondition, Class, Condition } from '../../core/matcher-types'
import type { ExpectedError } from '../../matchers/errors/expected-error'
import type { Near } from '../../matchers/numbers/beCloseTo'
import type { Tolerance } from '../../matchers/numbers/closeness'
import type { Probed } from '../../waiting/eventually'
import type { PollingOptions } from '../../waiting/time/options'

// The type generator takes most methods' signatures from their matchers. No matcher gives it the signatures of the
// methods below, so it reads them here.

/**
 * The methods whose names the runners have too. Each signature also accepts the arguments of the runner's own method,
 * as `.resolves` keeps only one signature of a method in Vitest 3 and 4.
 */
export interface SharedMethods<Subject> {
  toBeCloseTo(
    ...args: [expected: Near<Subject>, options: Tolerance] | [expected: number, digits?: number | undefined]
  ): void
  toThrow<Type extends Class = ErrorConstructor>(expected?: ExpectedError<Type> | Anything): void
  toThrowError<Type extends Class = ErrorConstructor>(expected?: ExpectedError<Type> | Anything): void
}

export interface PlainMethods<Subject> {
  /**
   * Applies any matcher to the subject. Use it for a matcher that has no method of its own, and for matchers that you
   * have combined.
   *
   * @subject Any value.
   * @param condition A matcher, a function that returns a boolean, or a value to equal. A RegExp tests a string.
   * @param label A name for the subject, which is shown at the top of the failure.
   * @example
   * expect(3).toMeet(beGreaterThan(2).and(beLessThan(4)))
   * expect('Rex').toMeet(/^R/)
   * @failing
   * expect(1).toMeet(beGreaterThan(2), 'the number of dogs')
   * // Expected: to be greater than 2
   */
  toMeet(condition: Condition<Subject>, label?: string): void
}

export interface WaitingMethods<Subject> {
  /**
   * The async version of `toMeet`. Await it.
   *
   * Use it when anything in the condition is async, at any depth. That may be a matcher such as `resolveTo`, a
   * function, or a schema. It also awaits the function under test for `change`, `emit`, `throwError` and `succeed`.
   *
   * It does not await a subject that is a promise. Await that yourself, or use `resolveTo`.
   *
   * @subject Any value.
   * @param condition A matcher, a function that returns a boolean or a promise of one, or a value to equal.
   * @param label A name for the subject, which is shown at the top of the failure.
   * @example
   * const rows = []
   * const save = async () => rows.push('order')
   * await expect(save).toMeetAsync(change(() => rows.length, { by: 1 }))
   * @failing
   * await expect([Promise.resolve(1), Promise.resolve(2)]).toMeetAsync(allPass(resolveTo(1)))
   * // Expected: to have every item pass
   * // But:      [1]: expected 1, got 2
   */
  toMeetAsync(condition: AsyncCondition<Subject>, label?: string): Promise<void>
  /**
   * Checks the subject again and again, and passes as soon as it matches. It fails if there is no match by the timeout.
   * If a check throws, it tries again. Await it.
   *
   * `.not.toEventually(…)` means `toNever(…)`. To wait until something stops being true, write `toEventually(not(…))`.
   *
   * @subject A function that returns the value to check, and may be async. An object or an array that changes also
   * works.
   * @param condition A matcher, a function that returns a boolean, or a value to equal.
   * @example
   * const names = []
   * setTimeout(() => names.push('Rex'), 20)
   * await expect(() => names).toEventually(contain('Rex'))
   * @failing
   * const job = { state: 'running' }
   * await expect(() => job.state).toEventually('done', { timeout: 30 })
   * // Expected:   to eventually equal 'done'
   * // Last value: 'running'
   */
  toEventually(condition: AsyncCondition<Probed<Subject>>, options?: PollingOptions): Promise<void>
  /**
   * Checks the subject again and again until the timeout, and passes if it never matches. It fails at once on a match,
   * on a throw, or on a value that the condition cannot judge. Await it.
   *
   * @subject A function that returns the value to check, and may be async. An object or an array that changes also
   * works.
   * @param condition A matcher, a function that returns a boolean, or a value to equal.
   * @example
   * const errors = []
   * await expect(errors).toNever(contain('timeout'), { timeout: 30 })
   * @failing
   * const errors = []
   * setTimeout(() => errors.push('timeout'), 20)
   * await expect(errors).toNever(contain('timeout'))
   * // Expected:   to never contain 'timeout'
   * // Last value: ['timeout']
   * // But:        [0] is 'timeout'
   */
  toNever(condition: AsyncCondition<Probed<Subject>>, options?: PollingOptions): Promise<void>
  /**
   * Checks the subject again and again until the timeout, and passes if it matches every time. It fails at once on a
   * value that does not match, or on a throw. Await it.
   *
   * @subject A function that returns the value to check, and may be async. An object or an array that changes also
   * works.
   * @param condition A matcher, a function that returns a boolean, or a value to equal.
   * @example
   * const queue = ['job']
   * await expect(() => queue.length).toAlways(1, { timeout: 30 })
   * @failing
   * const queue = ['job']
   * setTimeout(() => queue.pop(), 20)
   * await expect(() => queue.length).toAlways(1)
   * // Expected:   to always equal 1
   * // Last value: 0
   */
  toAlways(condition: AsyncCondition<Probed<Subject>>, options?: PollingOptions): Promise<void>
}
