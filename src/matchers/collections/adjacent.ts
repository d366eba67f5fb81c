// `containInOrder` with `adjacent`: the items stand next to each other.

import { Fingerprinter } from '../../compare/candidates/fingerprint'
import { WHOLE } from '../../compare/place'
import { slipAmong } from '../../compare/slips'
import { type PartialFind, SublistFinder } from '../../compare/sublists'
import { comparison } from '../../core/nesting'
import { MAX_PAIR_COMPARISONS, TOO_MANY_PAIRS } from '../../outcome/limits'
import { Faults, MATCH, type Outcome, overLimit, type Part } from '../../outcome/outcome'
import { matched, mismatch } from '../../outcome/verdict'
import type { Steps, Work } from '../../outcome/work'
import { print } from '../../print/print'
import { listSome } from '../../print/strings'
import type { Items } from '../../values/sequence'

const foundAt = (start: number, items: Items, count: number): Outcome =>
  matched(
    () => `they start at [${start}]: ${listSome(Array.prototype.slice.call(items.read, start, start + count), print)}`,
  )

class AdjacentSearch {
  private readonly walk = comparison()
  private longest: PartialFind = { start: 0, length: 0 }
  private unjudged: Faults | undefined
  private comparisons = 0

  constructor(
    private readonly items: Items,
    private readonly expected: readonly unknown[],
  ) {}

  *judge(): Steps {
    for (const start of this.starts()) {
      if (yield* this.startsAt(start)) return foundAt(start, this.items, this.expected.length)
      if (this.comparisons > MAX_PAIR_COMPARISONS) return overLimit(TOO_MANY_PAIRS)
    }
    return this.unjudged?.none() ?? slipAmong(this.items.read, this.expected) ?? this.notFound()
  }

  /**
   * Yields the indexes at which the expected items may start. For plain values, those indexes are found in linear time
   * by comparing fingerprints, which are hashes of the values. With a matcher or an equality tester, every index is
   * tried.
   */
  private *starts(): Iterable<number> {
    const { items, expected, walk } = this
    const fingerprinter = new Fingerprinter(walk.rules)
    const prints = expected.map((value) => fingerprinter.of(value, WHOLE))
    if (!walk.rules.askTesters && !prints.includes(undefined)) {
      const finder = new SublistFinder(prints as number[])
      let index = 0
      for (; items.has(index); index++) {
        const fingerprint = fingerprinter.of(items.read[index], WHOLE)
        if (fingerprint === undefined) break
        if (finder.endsWithSublist(fingerprint)) yield index + 1 - expected.length
      }
      if (finder.longest.length < expected.length) this.longest = finder.longest
      if (!items.has(index)) return
    }
    for (let start = 0; items.has(start); start++) yield start
  }

  private *startsAt(start: number): Steps<boolean> {
    const { items, expected } = this
    let doubt: Part | undefined
    let length = 0
    for (; length < expected.length && items.has(start + length); length++) {
      this.comparisons++
      const outcome = yield this.walk.attempt(items.read[start + length], expected[length])
      if (outcome.status === 'mismatch') break
      if (outcome.status === 'invalid') doubt ??= { path: [start + length], outcome }
    }
    if (length > this.longest.length) this.longest = { start, length }
    if (length < expected.length) return false
    if (!doubt) return true
    this.unjudged ??= new Faults()
    this.unjudged.add(doubt.outcome, doubt.path)
    return false
  }

  private notFound(): Outcome {
    const { start, length } = this.longest
    const [wanted, next] = [this.expected[length], start + length]
    return mismatch(() => {
      if (length === 0) return `${print(wanted)} is not found`
      const follower = next < this.items.read.length ? `[${next}] is ${print(this.items.read[next])}` : 'the list ends'
      return `the first ${length === 1 ? 'is' : `${length} are`} at [${start}]; then ${follower}, where ${print(wanted)} belongs`
    })
  }
}

export const findAdjacent = (items: Items, expected: readonly unknown[]): Work =>
  expected.length === 0 ? MATCH : new AdjacentSearch(items, expected).judge()
