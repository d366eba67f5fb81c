import type { Work } from '../outcome/work'
import { aCondition, anExpected } from './arguments'
import type { Check } from './check'
import { toMatcher } from './matcher'
import type { Matcher } from './matcher-types'
import { judgeMember } from './nesting'

// What `prepare` makes of an argument, for `match` to hand to `part`.

/** A matcher, a predicate or a plain value, as a matcher. */
export const conditionOf = (given: unknown): Matcher => toMatcher(aCondition(given))

/** A matcher or a plain value, as a matcher. A function is a value here. */
export const expectedOf = (given: unknown): Matcher => toMatcher(anExpected(given))

/** A condition that speaks for the matcher which hands its subject to it. */
export const inline = (check: Check): Matcher => toMatcher({ ...check, isInline: true })

/** As `inline`, for a search or a comparison that has no wording of its own. */
export const inlineTest = <Actual>(test: (actual: Actual) => Work): Matcher =>
  inline({ test: test as Check['test'], phrase: () => 'match', label: () => 'match' })

/** As `expectedOf`, for a member of the subject. A plain RegExp or function that is expected there may be a slip. */
export function expectedMemberOf(given: unknown, key?: PropertyKey): Matcher {
  const check = anExpected(given)
  return inline({ ...check, test: (member) => judgeMember(check, member, key) })
}
