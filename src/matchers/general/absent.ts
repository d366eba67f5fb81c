import { mismatched, type Outcome, threw } from '../../outcome/outcome'
import { print } from '../../print/print'
import { hasIdentity } from '../../values/guards'
import type { Lookup } from '../../values/members'

/** The outcome of a lookup that found nothing: a missing member is a mismatch, and a getter that threw is invalid. */
export function absent(member: Lookup, expected?: () => string): Outcome {
  if (member.status === 'threw') return threw(member.value)
  const where = (): string => (hasIdentity(member.value) ? '' : ` from ${print(member.value)}`)
  return mismatched(() => `missing${where()}${expected ? `, expected ${expected()}` : ''}`)
}
