import { MAX_PAIR_COMPARISONS } from '../../outcome/limits'
import { Faults, MATCH, mismatched, type Outcome, type Status, threw } from '../../outcome/outcome'
import { plural } from '../../print/strings'
import { NativeMap, sameValue } from '../../values/intrinsics'
import { limitOf } from '../../values/limit-error'
import type { Fingerprinter } from './fingerprint'
import { FingerprintIndex } from './fingerprint-index'
import { type Graph, type Group, type Pairing, pairUp, REPORT_BUDGET } from './pairing'
import { reportUnpaired } from './unpaired'

/** How one item is held against one wanted value. */
export interface PairRules {
  /** False if equality testers may call unlike values equal, which makes a fingerprint only a hint. */
  readonly trustsFingerprints: boolean
  readonly fingerprinter: Fingerprinter
  /** May stop at the first difference. */
  test(item: unknown, wanted: unknown): Outcome
  /** Finds every difference. */
  explain(item: unknown, wanted: unknown): Outcome
}

/** Up to this many pairs, outcomes are kept, so that each is tried once and nesting does not multiply the work. */
const KEPT_OUTCOMES = 10_000
const STATUSES: readonly Status[] = ['match', 'mismatch', 'invalid']
const LOOSE = -1

class ValueGraph implements Graph {
  readonly wantedCount: number
  readonly itemCount: number
  private readonly index: FingerprintIndex
  /** Of the wanted values; LOOSE for one that has none. */
  private readonly fingerprints: Int32Array
  private readonly isExhaustive: boolean
  private readonly outcomes = new NativeMap<number, Outcome>()
  private statuses?: Uint8Array
  private everyItem?: Group

  constructor(
    private readonly items: ArrayLike<unknown>,
    private readonly wanted: ArrayLike<unknown>,
    private readonly rules: PairRules,
  ) {
    this.wantedCount = wanted.length
    this.itemCount = items.length
    this.index = new FingerprintIndex(items, rules.fingerprinter)
    this.fingerprints = new Int32Array(wanted.length)
    this.isExhaustive = rules.trustsFingerprints && this.index.loose.length === 0
  }

  // Hashed just before it is compared, while the value is still in the processor's cache.
  likely(wanted: number): Group | undefined {
    const fingerprint = this.rules.fingerprinter.of(this.wanted[wanted])
    this.fingerprints[wanted] = fingerprint ?? LOOSE
    return fingerprint === undefined ? undefined : this.index.groupOf(fingerprint)
  }

  candidates(wanted: number): Group {
    const fingerprint = this.fingerprints[wanted] as number
    if (fingerprint !== LOOSE && this.isExhaustive) return this.index.groupOf(fingerprint)
    this.everyItem ??= Array.from({ length: this.itemCount }, (_, index) => index)
    return this.everyItem
  }

  twinKey(wanted: number): unknown {
    // A Set takes -0 for 0, and equality does not.
    return sameValue(this.wanted[wanted], -0) ? this : this.wanted[wanted]
  }

  test(wanted: number, item: number): Status {
    const pairs = this.wantedCount * this.itemCount
    const pair = wanted * this.itemCount + item
    const known = this.statuses?.[pair]
    if (known) return STATUSES[known - 1] as Status
    const isPlain = this.fingerprints[wanted] !== LOOSE
    const isKept = pairs <= KEPT_OUTCOMES
    const isThorough = isKept && !isPlain
    const outcome = isThorough
      ? this.rules.explain(this.items[item], this.wanted[wanted])
      : this.rules.test(this.items[item], this.wanted[wanted])
    // Only a mismatch cuts a test short, so an invalid outcome is whole.
    if (isThorough || (isKept && outcome.status === 'invalid')) this.outcomes.set(pair, outcome)
    if (isKept || (!isPlain && pairs <= MAX_PAIR_COMPARISONS)) {
      this.statuses ??= new Uint8Array(pairs)
      this.statuses[pair] = STATUSES.indexOf(outcome.status) + 1
    }
    return outcome.status
  }

  explain(wanted: number, item: number): Outcome {
    return (
      this.outcomes.get(wanted * this.itemCount + item) ?? this.rules.explain(this.items[item], this.wanted[wanted])
    )
  }
}

function unjudgedPairs(graph: ValueGraph, { itemOf }: Pairing): Outcome {
  const faults = new Faults()
  itemOf.forEach((item, wanted) => {
    faults.add(graph.explain(wanted, item), [item])
  })
  return { ...faults.none(), status: 'invalid' }
}

/** Matches items to wanted values one to one, in any order. */
export function matchUnordered(
  items: ArrayLike<unknown>,
  wanted: ArrayLike<unknown>,
  rules: PairRules,
  allowsExtra: boolean,
): Outcome {
  const countsFit = allowsExtra ? items.length >= wanted.length : items.length === wanted.length
  const graph = new ValueGraph(items, wanted, rules)
  let pairing: Pairing
  try {
    pairing = pairUp(graph, countsFit ? MAX_PAIR_COMPARISONS : REPORT_BUDGET)
  } catch (thrown) {
    if (countsFit || !limitOf(thrown)) return threw(thrown)
    return mismatched(() => `it has ${plural(items.length, 'item')}, against ${plural(wanted.length, 'expected item')}`)
  }
  if (countsFit && pairing.status === 'match') return MATCH
  if (countsFit && pairing.status === 'invalid') return unjudgedPairs(graph, pairing)
  return reportUnpaired({ items, wanted, pairing, allowsExtra, explain: (value, item) => graph.explain(value, item) })
}
