import { aCondition, maybe } from '../../core/arguments'
import { judge } from '../../core/check'
import { defineMatcher } from '../../core/definitions/define'
import { anySubject } from '../../core/definitions/engine'
import type { Matcher, Proof } from '../../core/matcher-types'
import { phraseOf } from '../../outcome/outcome'
import { isNil } from '../../values/guards'

/** A subject's type without nil. An unknown one stays unknown. */
export type Present<Subject> = Subject extends null | undefined
  ? never
  : Subject extends PromiseLike<infer Value>
    ? NonNullable<Awaited<Value>> | Subject
    : Subject

/**
 * Matches `null` and `undefined`.
 *
 * @example
 * expect(new Map().get('key')).toBeNil()
 */
export const beNil: () => Matcher = defineMatcher({
  name: 'beNil',
  args: [],
  prerequisite: anySubject,
  match: (actual) => isNil(actual),
  message: 'be nil',
})

/**
 * Matches a value that is not nil and, if a condition is given, meets it.
 *
 * @example
 * expect(0).toBePresent()
 * expect(3).toBePresent(beGreaterThan(2))
 */
export const bePresent: <Subject = unknown, Narrowed = unknown>(
  condition?: Proof<Present<Subject>, Narrowed>,
) => Matcher<Subject, NonNullable<Subject> & Narrowed> = defineMatcher({
  name: 'bePresent',
  usesEngine: true,
  args: [maybe(aCondition)],
  prerequisite: anySubject,
  match: (actual, condition) => !isNil(actual) && (!condition || judge(condition, actual)),
  message: (condition) => `be present${condition ? ` and ${phraseOf(condition)}` : ''}`,
})
