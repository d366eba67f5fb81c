import { NativeMap } from '../../runtime/intrinsics'
import type { Group } from './candidates'
import type { Hash } from './filters'

const NO_ITEMS: Group = []

/** Groups items by their fingerprint. */
export class Groups {
  /** The items that have no fingerprint, and so are candidates for everything. */
  readonly unhashed: number[] = []
  /**
   * A single item is stored as a bare index. Most groups have one item, and an array for each would more than double
   * the memory.
   */
  private readonly byFingerprint = new NativeMap<number, number | number[]>()
  private readonly withUnhashed = new NativeMap<number, Group>()

  constructor(items: ArrayLike<unknown>, hash: Hash) {
    for (let index = 0; index < items.length; index++) {
      const fingerprint = hash(items[index])
      if (fingerprint === undefined) this.unhashed.push(index)
      else this.add(fingerprint, index)
    }
  }

  private add(fingerprint: number, index: number): void {
    const known = this.byFingerprint.get(fingerprint)
    if (typeof known === 'object') known.push(index)
    else this.byFingerprint.set(fingerprint, known === undefined ? index : [known, index])
  }

  having(fingerprint: number): Group {
    const known = this.byFingerprint.get(fingerprint) ?? NO_ITEMS
    return typeof known === 'number' ? [known] : known
  }

  candidatesFor(fingerprint: number): Group {
    if (this.unhashed.length === 0) return this.having(fingerprint)
    if (!this.withUnhashed.has(fingerprint))
      this.withUnhashed.set(fingerprint, [...this.having(fingerprint), ...this.unhashed])
    return this.withUnhashed.get(fingerprint) as Group
  }
}
