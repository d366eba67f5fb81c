// A deep copy of all that a value shows, for `change`. It reads what equality reads: the parts that the value's kind names,
// the getters and methods of `readingsOf`, and no further than `EndlessGetters` allows.

import { getPrototypeOf, isArray, isView, NativeMap, NativeSet, objectPrototype } from '../../runtime/intrinsics'
import { codeOf, haveSameCode, isRootPrototype, lineageOf } from '../classes'
import type { Members } from '../guards'
import { isObject, isPropertyKey } from '../guards'
import type { Kind } from '../kinds'
import { kindOf, literalKindOf, showsNothing } from '../kinds'
import { ask } from './accessor'
import { EndlessGetters, freshInstancesIn } from './endless-getters'
import { accessorsOf, membersOf } from './state'

/** What a snapshot needs from the layers above. */
export interface SnapshotTools {
  /** Whether two values may be equal. */
  areAlike(first: unknown, second: unknown): boolean
  markupOf(node: Members): string
}

/** An object of which a copy cannot hold everything: its class, and for the platform's objects their secrets and internals. */
export interface Original {
  readonly value: Members
  readonly hasInternals: boolean
}

/** State that is known to be there, and cannot be read. */
export interface BlindSpot {
  readonly value: Members
  readonly advice?: string | undefined
}

/** A value that waits to have its members copied. */
interface Pending {
  readonly value: Members
  readonly kind: Kind
  readonly copy: object
}

/** Getters that keep giving new, unequal objects are followed this far. */
const MAX_UNSTEADY_DEPTH = 6

const facades = new WeakMap<object, object>()

/** A prototype that has the name of a value's class and none of its members. */
function facadeFor(value: Members): object {
  const prototype: object = getPrototypeOf(value) ?? objectPrototype
  if (isRootPrototype(prototype)) return objectPrototype
  if (!facades.has(prototype))
    facades.set(prototype, Object.defineProperty(class {}, 'name', { value: lineageOf(value)[0] }).prototype)
  return facades.get(prototype) as object
}

function emptyCopyOf(value: Members, kind: Kind): object {
  if (kind.entries) return new NativeMap()
  if (kind.items) return kind.isUnordered ? new NativeSet() : []
  return kind.name === 'date' ? new Date(kind.scalar?.(value) as number) : Object.create(facadeFor(value))
}

function define(copy: object, key: PropertyKey, value: unknown): void {
  // The copy of a list has a length of its own.
  if (key !== 'length' || !isArray(copy))
    Object.defineProperty(copy, key, { value, enumerable: true, configurable: true })
}

/** The copy is plain data, which a later change to the value leaves as it was. */
export class Snapshot {
  readonly value: unknown
  /** In the order in which they were met. Two snapshots that are equal have these at the same positions. */
  readonly originals: Original[] = []
  /** If there is one, a change in place might not show. */
  blindSpot: BlindSpot | undefined
  private readonly copies = new NativeMap<object, object>()
  private readonly pending: Pending[] = []
  private readonly endlessGetters = new EndlessGetters()

  constructor(
    original: unknown,
    private readonly tools: SnapshotTools,
  ) {
    this.value = this.copyOf(original)
    if (isObject(original) && showsNothing(kindOf(original))) this.blindSpot = { value: original }
    // The loop also visits the values that it adds, so depth costs no call stack.
    for (const pending of this.pending) {
      this.copyMembers(pending)
      const wasRead = this.copyAccessors(pending)
      const { value, kind } = pending
      const advice = kind.unseen?.(value, wasRead)
      if (advice) this.blindSpot ??= { value, advice }
      if (!literalKindOf(value)) this.originals.push({ value, hasInternals: kind.internals !== undefined })
    }
  }

  private readonly copyOf = (value: unknown): unknown => {
    if (!isObject(value)) return value
    const kind = kindOf(value)
    if (showsNothing(kind)) return value
    if (kind.node) return this.tools.markupOf(value)
    if (!this.copies.has(value)) {
      const copy = emptyCopyOf(value, kind)
      this.copies.set(value, copy)
      this.pending.push({ value, kind, copy })
    }
    return this.copies.get(value)
  }

  private copyMembers({ value, kind, copy }: Pending): void {
    for (const [key, inner] of kind.entries?.(value) ?? [])
      (copy as Map<unknown, unknown>).set(this.copyOf(key), this.copyOf(inner))
    const items = kind.items?.(value) ?? []
    for (let index = 0; index < items.length; index++) {
      if (!isArray(copy)) (copy as Set<unknown>).add(this.copyOf(items[index]))
      // A hole stays a hole.
      else if (index in items) copy[index] = this.copyOf(items[index])
    }
    if (isArray(copy)) copy.length = items.length
    if (kind.scalar && kind.name !== 'date') define(copy, 'value', kind.scalar(value))
    for (const key of kind.keys?.(value) ?? []) define(copy, key, this.copyOf(value[key]))
  }

  /** Tells whether any getter or method answered. One that gives two unequal answers, as a clock does, is no state. */
  private copyAccessors({ value, kind, copy }: Pending): boolean {
    const { endlessGetters, tools } = this
    let wasRead = false
    for (const accessor of accessorsOf(value, kind)) {
      if (accessor.isSecret || endlessGetters.isCutOff(value, accessor)) continue
      const [first, second] = [ask(value, accessor), ask(value, accessor)]
      if (first.form === 'nothing') continue
      const fresh = freshInstancesIn(first.value, second.value)
      if (fresh.length > 0 && !endlessGetters.follows(value, accessor, fresh)) continue
      // The head of a chain of new instances was compared whole. Doing that again at every link would take quadratic time.
      const isSteady = (fresh.length > 0 && endlessGetters.isMade(value)) || tools.areAlike(first.value, second.value)
      const state = isSteady ? first.value : this.steadyPartOf(first.value, second.value)
      if (isSteady || state) define(copy, accessor.name, this.copyOf(first.form === 'throw' ? { threw: state } : state))
      wasRead ||= isSteady && first.form !== 'throw'
    }
    return wasRead
  }

  /** Of two unequal answers, the members in which they agree. */
  private steadyPartOf(first: unknown, second: unknown, parents: readonly unknown[] = []): unknown {
    if (haveSameCode(first, second)) return codeOf(first)
    if (!isObject(first) || !isObject(second) || isView(first) || parents.includes(first)) return undefined
    if (parents.length >= MAX_UNSTEADY_DEPTH) return undefined
    const others = new NativeMap(membersOf(second))
    const steadyAt = ([key, member]: readonly [unknown, unknown]): [unknown, unknown] => {
      const other = others.get(key)
      return [key, this.tools.areAlike(member, other) ? member : this.steadyPartOf(member, other, [...parents, first])]
    }
    return Object.fromEntries(
      membersOf(first)
        .filter(([key]) => isPropertyKey(key))
        .map(steadyAt),
    )
  }
}
