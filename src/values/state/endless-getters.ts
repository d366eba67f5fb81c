import { NativeSet } from '../../runtime/intrinsics'
import { haveSameClass } from '../classes'
import { isObject, type Members } from '../guards'
import { kindOf, partsIn } from '../kinds'
import type { Accessor } from './accessor'
import { ask } from './accessor'

/** How an instance came to be: by a getter of another, which may itself have been made so. */
interface Origin {
  readonly maker: object
  readonly generation: number
}

/** A getter that has made this many instances, each from the last, is taken to go on for ever, and is no longer followed. */
const MAX_GENERATIONS = 100
/** The same, for getters that make several instances each: how many may descend from one before that. */
const MAX_DESCENDANTS = 10_000

/** The instances with readings that are in one answer of a getter, and not in its next. */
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

/** Tells getters that lead to more state from those, such as `negated`, that only make another instance. */
export class EndlessGetters {
  private readonly origins = new WeakMap<object, Origin>()
  private readonly endless = new NativeSet<Accessor>()
  private descendants = 0

  /** An endless getter is still followed once from an instance that no getter made. */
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

  /** Whether to go on into the answer of a getter. It reads the getter again, to see whether that makes new instances. */
  leadsOn(owner: Members, getter: Accessor, answer: unknown): boolean {
    if (this.isCutOff(owner, getter)) return false
    const fresh = isObject(answer) ? freshInstancesIn(answer, ask(owner, getter).value) : []
    return fresh.length === 0 || this.follows(owner, getter, fresh)
  }

  /** Whether a getter made this instance anew. */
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
