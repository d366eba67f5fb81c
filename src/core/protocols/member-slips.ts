// Finds mistakes in a description for `conformTo`. For example, `{ tags: [String] }` looks right, but compares `tags`
// with an array that holds the class.

import { supposing } from '../../compare/likely-intent'
import { FORGOTTEN_AWAIT, OPTIONAL_ON_ENTRY } from '../../compare/slips'
import type { Outcome, Text } from '../../outcome/outcome'
import { partsOf } from '../../outcome/outcome'
import type { Steps } from '../../outcome/work'
import { print } from '../../print/print'
import { isArray } from '../../runtime/intrinsics'
import { isConstructor } from '../../values/classes'
import { isAsymmetric, isRegExp } from '../../values/guards'
import { nearestIn } from '../arguments'
import { brandOf, PROTOCOL } from '../brands'
import type { Check } from '../check'
import { isSchema } from './schema'

const slip = (reason: Text): Outcome => ({ status: 'invalid', reason, blames: 'description' })

export const ENTRY_IS_NO_MEMBER: Outcome = slip(OPTIONAL_ON_ENTRY.reason)
export const PROMISE_HAS_NO_MEMBERS: Outcome = slip(FORGOTTEN_AWAIT.reason)

/** Whether an invalid outcome is caused, at any depth, by a mistake in the description. */
export function restsOnSlip(outcome: Outcome): boolean {
  const causes = [outcome]
  // The loop adds inner outcomes to `causes`, and reaches those too.
  for (const cause of causes) {
    if (cause.blames === 'description') return true
    for (const part of partsOf(cause)) if (part.outcome.status === 'invalid') causes.push(part.outcome)
  }
  return false
}

/** Whether a value only makes sense as a description, because it is or holds a class, a protocol, a schema or a RegExp. */
function isDescription(root: unknown): boolean {
  return [...nearestIn(root)].some(
    (value) =>
      !isAsymmetric(value) &&
      (isConstructor(value) || isRegExp(value) || isSchema(value) || brandOf(value, PROTOCOL) !== undefined),
  )
}

/**
 * The verdict when a property does not equal the plain value in the description. It is a mismatch, unless that value
 * was clearly meant as a test which the property passes. Then it is invalid. `asList` builds the check for
 * `listOf(item)`.
 */
export function* reconsiderLiteral(
  mismatched: Outcome,
  actual: unknown,
  literal: unknown,
  asList: (item: unknown) => Check,
): Steps {
  if (isRegExp(literal) && typeof actual === 'string' && actual.search(literal) >= 0)
    return slip(() => `a RegExp is compared as a value here; to test the text, write matchPattern(${print(literal)})`)
  if (!isArray(actual) || !isArray(literal) || literal.length !== 1 || !isDescription(literal[0])) return mismatched
  const meant = yield* supposing(() => asList(literal[0]).test(actual))
  return meant.status === 'match' || restsOnSlip(meant)
    ? slip('an array is compared as a value here; to describe each of its items, write listOf(…) in place of […]')
    : mismatched
}
