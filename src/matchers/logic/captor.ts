import { conditionOf } from '../../core/conditions'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anySubject } from '../../core/definitions/engine'
import { arg } from '../../core/definitions/entries'
import { part } from '../../core/definitions/parts'
import { phrase } from '../../core/definitions/phrase'
import type { AsyncCondition, Matcher } from '../../core/matcher-types'
import { optional } from '../../core/protocols/protocol'
import { currentRun } from '../../outcome/run'
import { andThen } from '../../outcome/work'

/** A matcher that records what it matched. */
export interface Captor<Subject = unknown> extends Matcher<Subject> {
  /** Everything that it matched, in order. */
  readonly values: readonly Subject[]
  /** The last thing that it matched. */
  readonly value: Subject | undefined
}

/**
 * Matches a value and remembers it, so that later lines of the test can use it. The captor's `value` is the last value
 * that it matched, and its `values` are all of them.
 *
 * A method of the runner, such as `toEqual`, may apply the captor more than once to one value. That value is then in
 * `values` more than once.
 *
 * @subject Any value.
 * @param condition What a value has to meet: a matcher, a function that returns a boolean, or a value to equal. Leave
 * it out to accept any value.
 * @valueOnly This matcher has no method on `expect(…)`. Import it, and nest it or apply it with `toMeet`.
 * @example
 * expect(7).toMeet(captor(beGreaterThan(0)))
 * const id = captor()
 * expect({ id: 7, name: 'Rex' }).toHaveProperties({ id })
 * expect(id.value).toBe(7)
 * @failing
 * expect(-1).toMeet(captor(beGreaterThan(0)))
 * // Expected: to be greater than 0
 */
export const captor: <Subject = unknown>(condition?: AsyncCondition<Subject>) => Captor<Subject> = defineBuiltIn({
  name: 'captor',
  args: [optional(arg.condition)],
  prepare: (condition?: unknown) => [condition === undefined ? undefined : conditionOf(condition)],
  prerequisite: anySubject,
  match: (actual, condition) => !condition || part([], actual, condition),
  message: (condition) => (condition ? phrase(condition) : 'be anything'),
  extend(check) {
    const values: unknown[] = []
    const test: typeof check.test = (actual) =>
      andThen(check.test(actual), (outcome) => {
        if (outcome.status === 'match' && !currentRun().isExplaining) values.push(actual)
        return outcome
      })
    return { check: { ...check, test }, members: { values: { value: values }, value: { get: () => values.at(-1) } } }
  },
})
