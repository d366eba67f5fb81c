// Members of a description that read as if they could match and never can, such as `{ tags: [String] }`.

import { supposing } from '../../compare/second-readings'
import { OPTIONAL_ON_ENTRY, UNAWAITED } from '../../compare/slips'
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
export const PROMISE_HAS_NO_MEMBERS: Outcome = slip(UNAWAITED.reason)

/** Whether an invalid outcome has a slip among its causes. */
export function restsOnSlip(outcome: Outcome): boolean {
  const causes = [outcome]
  // The loop also visits the causes that it adds.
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
 * The verdict on a member that does not equal a literal. It is a mismatch, unless the literal was plainly meant as a test
 * that the member passes. `asList` gives the check that `listOf(item)` would be.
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
