import { NativeMap, NativeSet } from '../../runtime/intrinsics'
import type { Group } from '../pairing/pairing'
import { type Place, WHOLE } from '../place'
import type { Lens, Sieve } from './filters'
import { FingerprintIndex } from './fingerprint-index'

/** The items that an expected value has to be compared with. */
export interface Shortlist {
  /** Those that are nearly sure to match, if that is known. */
  readonly likely: Group | undefined
  /** Every one that could match or be invalid. */
  readonly candidates: Group
}

/** With more items than this that have no fingerprint, a list of its own for each expected value is too much memory. */
const MAX_LOOSE = 200

/** Indexes items, to look up many expected values among them. */
export class ItemIndex {
  private readonly indexes = new NativeMap<Lens, { index: FingerprintIndex; withLoose: Map<number, Group> }>()
  private every?: Group

  constructor(
    private readonly items: ArrayLike<unknown>,
    private readonly sieve: Sieve,
  ) {}

  get everyItem(): Group {
    this.every ??= Array.from({ length: this.items.length }, (_, index) => index)
    return this.every
  }

  shortlistFor(expected: unknown, place: Place): Shortlist {
    const clue = this.sieve.clueTo(expected, place)
    if (!clue) return { likely: undefined, candidates: this.everyItem }
    const { index, withLoose } = this.through(clue.lens)
    const group = index.groupOf(clue.fingerprint)
    const likely =
      clue.hint && group.length > 1 ? this.through(clue.hint.lens).index.groupOf(clue.hint.fingerprint) : group
    if (!this.sieve.isSure || index.loose.length > MAX_LOOSE) return { likely, candidates: this.everyItem }
    if (index.loose.length === 0) return { likely, candidates: group }
    if (!withLoose.has(clue.fingerprint)) withLoose.set(clue.fingerprint, [...group, ...index.loose])
    return { likely, candidates: withLoose.get(clue.fingerprint) as Group }
  }

  /** The candidates, the likely ones first. */
  candidatesFor(expected: unknown, place: Place = WHOLE): Iterable<number> {
    const { likely, candidates } = this.shortlistFor(expected, place)
    return likely && likely !== candidates ? withoutRepeats(likely, candidates) : candidates
  }

  private through(lens: Lens): { index: FingerprintIndex; withLoose: Map<number, Group> } {
    let entry = this.indexes.get(lens)
    if (!entry) {
      entry = { index: new FingerprintIndex(this.items, lens), withLoose: new NativeMap() }
      this.indexes.set(lens, entry)
    }
    return entry
  }
}

export function* withoutRepeats(first: Iterable<number>, rest: Iterable<number>): Iterable<number> {
  const given = new NativeSet<number>()
  for (const index of first) {
    given.add(index)
    yield index
  }
  for (const index of rest) if (!given.has(index)) yield index
}
