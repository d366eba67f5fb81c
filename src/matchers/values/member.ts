import { hasIdentity } from '../../values/kinds'
import type { Lookup } from '../../values/members'
import { mismatched, type Outcome, threw } from '../../values/outcome'
import { print } from '../../values/print'

/** The outcome of a lookup that found nothing: a missing member is a mismatch, and a getter that threw is invalid. */
export function absent(member: Lookup, expected?: () => string): Outcome {
  if (member.status === 'threw') return threw(member.value)
  const where = (): string => (hasIdentity(member.value) ? '' : ` from ${print(member.value)}`)
  return mismatched(() => `missing${where()}${expected ? `, expected ${expected()}` : ''}`)
}
