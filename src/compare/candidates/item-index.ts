import { NativeMap } from '../../runtime/intrinsics'
import { once } from '../../runtime/once'
import type { Place } from '../place'
import type { Group, ItemFinder, Shortlist } from './candidates'
import type { Filter, Filters, Hash } from './filters'

/** With more items than this that have no fingerprint, every item is a candidate: a list for each group would be too big. */
const MAX_WITHOUT_FINGERPRINT = 200

/** Up to this many candidates are simply compared. Past it, getters are read to rule more of them out. */
const FEW_CANDIDATES = 32

const NO_ITEMS: Group = []

/** The items by what one function makes of them. */
class Groups {
  /** The items that have no fingerprint, and so are candidates for everything. */
  readonly unhashed: number[] = []
  /** Most fingerprints have one item, and a list for each of those would more than double the memory. */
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

export class ItemIndex implements ItemFinder {
  private readonly groups = new NativeMap<Hash, Groups>()
  private readonly everyItem = once((): Group => Array.from(this.items, (_, index) => index))

  constructor(
    private readonly items: ArrayLike<unknown>,
    private readonly filters: Filters,
    private readonly byReadings: () => ReadonlyMap<unknown, Group>,
  ) {}

  shortlistFor(expected: unknown, place: Place): Shortlist {
    const filter = this.filters.filterFor(expected, place)
    if (!filter) return { likely: undefined, candidates: this.everyItem }
    const { hash, fingerprint, detailed } = filter
    const group = this.groupsBy(hash).having(fingerprint)
    const likely = detailed && group.length > 1 ? this.groupsBy(detailed.hash).having(detailed.fingerprint) : group
    const candidates = (): Group => {
      const isWorthReading = detailed && group.length > FEW_CANDIDATES && this.filters.canRuleOut && !place.isPartial
      return (isWorthReading ? this.byReadings().get(expected) : undefined) ?? this.candidatesBy(filter)
    }
    return { likely, candidates }
  }

  private candidatesBy({ hash, fingerprint }: Filter): Group {
    const groups = this.groupsBy(hash)
    const canRuleOut = this.filters.canRuleOut && groups.unhashed.length <= MAX_WITHOUT_FINGERPRINT
    return canRuleOut ? groups.candidatesFor(fingerprint) : this.everyItem()
  }

  private groupsBy(hash: Hash): Groups {
    if (!this.groups.has(hash)) this.groups.set(hash, new Groups(this.items, hash))
    return this.groups.get(hash) as Groups
  }
}
