import { imul, NativeMap } from '../../runtime/intrinsics'
import type { Group } from '../pairing/pairing'

const EMPTY = 0
const SEVERAL = -1
const NO_ITEMS: Group = []

/**
 * Finds values by fingerprint. A Map of arrays would be simpler, but with an array for each of 100,000 values it
 * outgrows the processor's cache and keeps the garbage collector busy.
 */
export class FingerprintIndex {
  /** The indexes of the values that have no fingerprint. */
  readonly loose: number[] = []
  /** An open hash table of pairs: a fingerprint, then EMPTY, SEVERAL, or one more than the index of its only value. */
  private readonly slots: Int32Array
  private readonly shift: number
  private readonly several = new NativeMap<number, number[]>()

  constructor(values: ArrayLike<unknown>, fingerprintOf: (value: unknown) => number | undefined) {
    let bits = 1
    while (2 ** bits < 2 * values.length) bits++
    this.slots = new Int32Array(2 * 2 ** bits)
    this.shift = 32 - bits
    for (let index = 0; index < values.length; index++) {
      const fingerprint = fingerprintOf(values[index])
      if (fingerprint === undefined) this.loose.push(index)
      else this.add(fingerprint, index)
    }
  }

  /** The indexes of the values with that fingerprint, in order. */
  groupOf(fingerprint: number): Group {
    const entry = this.slots[this.slotOf(fingerprint) + 1] as number
    if (entry === EMPTY) return NO_ITEMS
    return entry === SEVERAL ? (this.several.get(fingerprint) as Group) : [entry - 1]
  }

  private add(fingerprint: number, index: number): void {
    const slot = this.slotOf(fingerprint)
    const entry = this.slots[slot + 1] as number
    if (entry === SEVERAL) this.several.get(fingerprint)?.push(index)
    else if (entry !== EMPTY) this.several.set(fingerprint, [entry - 1, index])
    this.slots[slot] = fingerprint
    this.slots[slot + 1] = entry === EMPTY ? index + 1 : SEVERAL
  }

  /** Where a fingerprint is, or would go. The table is at most half full, so there is always such a place. */
  private slotOf(fingerprint: number): number {
    const { slots } = this
    let slot = 2 * (imul(fingerprint, 0x9e3779b1) >>> this.shift)
    while (slots[slot + 1] !== EMPTY && slots[slot] !== fingerprint) slot = (slot + 2) % slots.length
    return slot
  }
}
