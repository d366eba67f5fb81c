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

  /** `equal` compares only the fields of two objects of different classes, so their getters could not rule them out. */
  noteObject(value: Members, hashOfFields: number): void {
    if (hasOnlyHiddenState(value) && !isMatchable(value)) return
    const type: unknown = isMatchable(value) ? 'matchable' : getPrototypeOf(value)
    if (!this.classByFields.has(hashOfFields)) this.classByFields.set(hashOfFields, type)
    this.hasAny ||= this.classByFields.get(hashOfFields) !== type
  }
}

/**
 * The candidates of each sought value, going by getters too. It is empty unless every value gives the same fingerprint in
 * two passes over them all: a comparison skips a getter that is unsteady, such as one that reads the clock.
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
