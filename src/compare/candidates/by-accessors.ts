import { getPrototypeOf, NativeMap } from '../../runtime/intrinsics'
import type { Members } from '../../values/guards'
import { isMatchable } from '../../values/members'
import { hasOnlyHiddenState } from '../../values/state/hidden-state'
import type { Rules } from '../rules'
import type { Group, Sought } from './candidates'
import { type Audit, Fingerprinter } from './fingerprint'
import { Groups } from './groups'

/** Finds out whether two values could be equal though their getters differ. */
class Doubts implements Audit {
  hasAny = false
  private readonly classByFields = new NativeMap<number, unknown>()

  noteUnsure(): void {
    this.hasAny = true
  }

  /**
   * Looks for two objects of different classes that have the same properties. `equal` ignores the getters of two such
   * objects, so they may be equal though their getters differ. Finding them sets `hasAny`, and getters are then not
   * used to rule items out.
   */
  noteObject(value: Members, hashOfFields: number): void {
    if (hasOnlyHiddenState(value) && !isMatchable(value)) return
    const type: unknown = isMatchable(value) ? 'matchable' : getPrototypeOf(value)
    if (!this.classByFields.has(hashOfFields)) this.classByFields.set(hashOfFields, type)
    this.hasAny ||= this.classByFields.get(hashOfFields) !== type
  }
}

/**
 * For each expected value in `sought`, the items that could match it. They are picked by fingerprints (hashes) that
 * also include the results of getters.
 *
 * The Map is empty if those fingerprints might rule out an item that matches. For example, a getter that reads the
 * clock gives equal objects different fingerprints. So every value is hashed twice, and both results must agree.
 */
export function candidatesByAccessors(items: ArrayLike<unknown>, sought: Sought, rules: Rules): Map<unknown, Group> {
  const doubts = new Doubts()
  const fingerprinter = new Fingerprinter(rules, true, doubts)
  const values = sought.values === items ? Array.from(items) : [...Array.from(items), ...Array.from(sought.values)]
  const fingerprints = values.map((value) => fingerprinter.of(value, sought.place))
  fingerprinter.forget()
  const isSteady = values.every((value, index) => fingerprinter.of(value, sought.place) === fingerprints[index])
  const candidates = new NativeMap<unknown, Group>()
  if (!isSteady || doubts.hasAny) return candidates
  const groups = new Groups(fingerprints.slice(0, items.length), (fingerprint) => fingerprint as number | undefined)
  if (groups.unhashed.length > 0) return candidates
  for (const [index, fingerprint] of fingerprints.entries()) {
    if (fingerprint !== undefined) candidates.set(values[index], groups.having(fingerprint))
  }
  return candidates
}
