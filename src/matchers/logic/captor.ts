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
 * Matches as its condition does, or anything if there is none, and records what it matched in `.values` and the last
 * in `.value`. How often a runner's own matcher asks it is up to the runner.
 *
 * @valueOnly
 * @example
 * const id = captor(beKindOf(Number))
 * expect({ id: 7 }).toEqual({ id })
 * expect(id.value).toBe(7)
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
