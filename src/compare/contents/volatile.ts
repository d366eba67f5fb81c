import { type Outcome, partsOf } from '../../outcome/outcome'
import { isView, NativeMap } from '../../runtime/intrinsics'
import { haveSameCode } from '../../values/classes'
import { isObject } from '../../values/guards'
import { keysOf } from '../../values/members'
import type { Place } from '../place'

/**
 * The parts of a getter's result that change from call to call, such as a timestamp inside it. It is a tree, by key.
 */
export class Volatile {
  /**
   * Set if the whole value here changes. It is 'function' if the value is a new closure with the same source each time.
   */
  private whole: 'value' | 'function' | undefined
  private readonly inner = new NativeMap<unknown, Volatile>()

  /**
   * Marks the parts in which two results of a getter differed. `outcome` is from comparing the two. `answer` is the
   * piece of the first result that this node of the tree stands for.
   */
  add(outcome: Outcome, answer: unknown): void {
    if (outcome.status !== 'mismatch') return
    // Bytes and Sets are marked as a whole. Random bytes agree here and there by chance, and a Set's items have no
    // keys.
    const parts = isView(answer) || typeof outcome.parts === 'function' ? [] : partsOf(outcome)
    if (parts.length === 0) {
      const isRemade = this.whole !== 'value' && haveSameCode(outcome.sides?.actual, outcome.sides?.expected)
      this.whole = isRemade ? 'function' : 'value'
    }
    for (const { path, outcome: inner } of parts) {
      path
        .reduce((outer: Volatile, key) => outer.at(key), this)
        .add(
          inner,
          path.reduce((owner, key) => Object.getOwnPropertyDescriptor(Object(owner), key)?.value, answer),
        )
    }
  }

  private at(key: PropertyKey): Volatile {
    if (!this.inner.has(key)) this.inner.set(key, new Volatile())
    return this.inner.get(key) as Volatile
  }

  /** Whether any part of the result stays the same, so that comparing it proves something. */
  leavesSomeOf(answer: unknown): boolean {
    if (this.whole || !isObject(answer)) return !this.whole
    return keysOf(answer).some((key) => {
      const inner = this.inner.get(Array.isArray(answer) ? Number(key.toString()) : key)
      return !inner || inner.leavesSomeOf(answer[key])
    })
  }

  /** Returns rules for comparing the getter's results: those of `place`, with the parts that change also ignored. */
  excusedAt(place: Place): Place {
    const inner = new NativeMap([...this.inner].map(([key, volatile]) => [key, volatile.excusedAt(place.at(key))]))
    return {
      isPartial: false,
      isIgnored: place.isIgnored || this.whole === 'value',
      isRemade: this.whole === 'function',
      ignoresOrder: place.ignoresOrder,
      tellsIndexesApart: true,
      leeway: place.leeway,
      dateLeeway: place.dateLeeway,
      at: (key) => inner.get(key) ?? place.at(key),
    }
  }
}
