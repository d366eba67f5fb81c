import { NativeMap } from '../../runtime/intrinsics'
import { once } from '../../runtime/once'
import type { Place } from '../place'
import type { Group, ItemFinder, Shortlist } from './candidates'
import type { Filter, Filters, Hash } from './filters'
import { Groups } from './groups'

/**
 * An item with no fingerprint could match anything, so it is added to every group of candidates. If more items than
 * this lack a fingerprint, those copies would take too much memory. Every item is then a candidate for every expected
 * value.
 */
const MAX_WITHOUT_FINGERPRINT = 200

/**
 * With up to this many candidates, each is simply compared. With more, their getters are hashed first to rule some out.
 */
const FEW_CANDIDATES = 32

export class ItemIndex implements ItemFinder {
  private readonly groups = new NativeMap<Hash, Groups>()
  private readonly everyItem = once((): Group => Array.from(this.items, (_, index) => index))

  constructor(
    private readonly items: ArrayLike<unknown>,
    private readonly filters: Filters,
    private readonly byAccessors: () => ReadonlyMap<unknown, Group>,
  ) {}

  shortlistFor(expected: unknown, place: Place): Shortlist {
    const filter = this.filters.filterFor(expected, place)
    if (!filter) return { likely: undefined, candidates: this.everyItem }
    const { hash, fingerprint, detailed } = filter
    const group = this.groupsBy(hash).having(fingerprint)
    const likely = detailed && group.length > 1 ? this.groupsBy(detailed.hash).having(detailed.fingerprint) : group
    const candidates = (): Group => {
      const isWorthCallingGetters =
        detailed && group.length > FEW_CANDIDATES && this.filters.canRuleOut && !place.isPartial
      return (isWorthCallingGetters ? this.byAccessors().get(expected) : undefined) ?? this.candidatesBy(filter)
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
