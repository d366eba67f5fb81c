import { FORGOTTEN_AWAIT } from '../../compare/slips'
import { amended, type Outcome, threw } from '../../outcome/outcome'
import { mismatch } from '../../outcome/verdict'
import { print } from '../../print/print'
import { hasIdentity, isNativePromise } from '../../values/guards'
import type { Lookup } from '../../values/paths/look-up'

/**
 * The outcome when a property or a path was not found. It is invalid if a getter threw, or if the path ran into a
 * promise. Otherwise `judge` decides. If the path stopped at a primitive, `where` gives `judge` words that say so, such
 * as " from null".
 */
export function absent(member: Lookup, judge: (where: () => string) => Outcome): Outcome {
  if (member.status === 'threw') return threw(member.value)
  if (isNativePromise(member.value)) return FORGOTTEN_AWAIT
  const outcome = judge(() => (hasIdentity(member.value) ? '' : ` from ${print(member.value)}`))
  return outcome.status === 'match' ? outcome : amended(outcome, { owner: member.value })
}

/** A `judge` for `absent` that makes a missing property a mismatch. */
export const required =
  (expected?: () => string) =>
  (where: () => string): Outcome =>
    mismatch(() => `missing${where()}${expected ? `, expected ${expected()}` : ''}`)
