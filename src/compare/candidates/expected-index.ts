import { NativeMap } from '../../runtime/intrinsics'
import { appendTo } from '../../runtime/lists'
import { WHOLE } from '../place'
import { type ExpectedFinder, firstThenRest } from './candidates'
import type { Filter, Filters, Hash } from './filters'

/**
 * The indexes of the expected values. They are grouped by the hash function that they use, and then by their
 * fingerprint.
 */
type Table = Map<Hash, Map<number, number[]>>

function file(table: Table, { hash, fingerprint }: Filter, index: number): void {
  if (!table.has(hash)) table.set(hash, new NativeMap())
  appendTo(table.get(hash) as Map<number, number[]>, fingerprint, index)
}

function* lookUpIn(table: Table, subject: unknown, rest: readonly number[]): Iterable<number> {
  for (const [hash, groups] of table) {
    const fingerprint = hash(subject)
    if (fingerprint !== undefined) yield* groups.get(fingerprint) ?? []
    else for (const group of groups.values()) yield* group
  }
  yield* rest
}

export class ExpectedIndex implements ExpectedFinder {
  private readonly basic: Table = new NativeMap()
  private readonly detailed: Table = new NativeMap()
  private readonly unfiltered: number[] = []

  constructor(
    private readonly expected: readonly unknown[],
    private readonly filters: Filters,
  ) {
    for (let index = 0; index < expected.length; index++) {
      const filter = filters.filterFor(expected[index], WHOLE)
      if (filter) file(this.basic, filter, index)
      else this.unfiltered.push(index)
      if (filter?.detailed) file(this.detailed, filter.detailed, index)
    }
  }

  candidatesFor(subject: unknown): Iterable<number> {
    const candidates = lookUpIn(this.basic, subject, this.unfiltered)
    const every = this.filters.canRuleOut ? candidates : firstThenRest(candidates, () => this.expected.keys())
    return this.detailed.size > 0 ? firstThenRest(lookUpIn(this.detailed, subject, []), () => every) : every
  }
}
