// A getter such as `get negated() { return new Money(-this.#cents) }` returns a new instance, which has the same
// getter. Comparing through it would never end. This file notices such chains, and cuts them off.

import { NativeSet } from '../../runtime/intrinsics'
import { haveSameClass } from '../classes'
import { isObject, type Members } from '../guards'
import { kindOf, partsIn } from '../kinds'
import type { Accessor } from './accessor'
import { ask } from './accessor'

/**
 * Records that an instance was returned by a getter of `maker`. `generation` counts the getters in that chain so far.
 */
interface Origin {
  readonly maker: object
  readonly generation: number
}

/** Once a chain of new instances is this long, we assume that it never ends, and stop following its getter. */
const MAX_GENERATIONS = 100
/** A getter may return several new instances, so that the chain is a tree. We stop once that tree has this many. */
const MAX_DESCENDANTS = 10_000

/**
 * Takes the results of two calls of one getter, and finds the objects that the getter creates anew on each call. Those
 * are the objects in the first result for which the second result has a different object at the same position. Only
 * those with accessors of their own (getters, or methods such as `toJSON`) are returned.
 */
export function freshInstancesIn(first: unknown, second: unknown): Members[] {
  const fresh: Members[] = []
  const seen = new NativeSet<object>()
  const pairs = [[first, second]]
  for (const [left, right] of pairs) {
    if (!isObject(left) || !isObject(right) || left === right || seen.has(left)) continue
    seen.add(left)
    if (kindOf(left).accessors?.(left).length) fresh.push(left)
    const others = partsIn(right)
    for (const [index, part] of partsIn(left).entries()) if (isObject(part)) pairs.push([part, others[index]])
  }
  return fresh
}

/** Decides which getters to follow. It stops those that only ever make another instance. */
export class EndlessGetters {
  private readonly origins = new WeakMap<object, Origin>()
  private readonly endless = new NativeSet<Accessor>()
  private descendants = 0

  /**
   * Whether to skip a getter. A getter that was found to make new instances without end is skipped on the objects that
   * getters made. It is still called on the user's own objects.
   */
  isCutOff(owner: object, accessor: Accessor): boolean {
    return this.endless.has(accessor) && this.origins.has(owner)
  }

  /** Notes the instances that a getter made, and tells whether to follow it. */
  follows(owner: object, accessor: Accessor, fresh: readonly object[]): boolean {
    const generation = (this.origins.get(owner)?.generation ?? 0) + 1
    this.descendants = generation === 1 ? 0 : this.descendants + fresh.length
    const isFar = generation > MAX_GENERATIONS || this.descendants > MAX_DESCENDANTS
    if (isFar && fresh.some((instance) => this.descendsFromItsClass(instance, owner))) {
      this.endless.add(accessor)
      return false
    }
    for (const instance of fresh) this.origins.set(instance, { maker: owner, generation })
    return true
  }

  /**
   * Whether to look inside a getter's result. It calls the getter a second time, to see whether that makes new
   * instances.
   */
  leadsOn(owner: Members, getter: Accessor, answer: unknown): boolean {
    if (this.isCutOff(owner, getter)) return false
    const fresh = isObject(answer) ? freshInstancesIn(answer, ask(owner, getter).value) : []
    return fresh.length === 0 || this.follows(owner, getter, fresh)
  }

  /** Whether this instance was newly created by a getter that we called. */
  isMade(instance: object): boolean {
    return this.origins.has(instance)
  }

  private descendsFromItsClass(instance: object, owner: object): boolean {
    for (let maker: object | undefined = owner; maker; maker = this.origins.get(maker)?.maker) {
      if (haveSameClass(instance, maker)) return true
    }
    return false
  }
}
