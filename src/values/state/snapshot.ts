// Makes a deep copy of a value, so that `change` can compare it before and after an action.
//
// It must read exactly what equality reads, or a change could go unseen. So it uses the same `Kind`, the same
// `accessorsOf` and the same `EndlessGetters`.

import { getPrototypeOf, isArray, isView, NativeMap, NativeSet, objectPrototype } from '../../runtime/intrinsics'
import { codeOf, haveSameCode, isRootPrototype, lineageOf } from '../classes'
import type { Members } from '../guards'
import { isObject, isPropertyKey } from '../guards'
import type { Kind } from '../kinds'
import { kindOf, literalKindOf, showsNothing } from '../kinds'
import { ask } from './accessor'
import { EndlessGetters, freshInstancesIn } from './endless-getters'
import { accessorsOf, membersOf } from './state'

/** Functions that the caller passes in, because values/ may not import from compare/ or print/. */
export interface SnapshotTools {
  /** Whether two values may be equal. */
  areAlike(first: unknown, second: unknown): boolean
  markupOf(node: Members): string
}

/**
 * An object of which the copy loses something: its class, and the internals if it is a built-in object. So the original
 * is kept. If the action replaced it by another object, `change` compares the two originals in those respects too.
 */
export interface Original {
  readonly value: Members
  readonly hasInternals: boolean
}

/** An object with state that cannot be read, such as a WeakMap. */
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

/**
 * If a getter returns a different object on each call, we look this many levels into it for parts that stay the same.
 */
const MAX_UNSTEADY_DEPTH = 6

const facades = new WeakMap<object, object>()

/** An empty prototype with the name of the value's class, so that the copy prints under that name. */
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
  // An array's `length` cannot be redefined, and `copyMembers` has already set it.
  if (key !== 'length' || !isArray(copy))
    Object.defineProperty(copy, key, { value, enumerable: true, configurable: true })
}

/** A copy of a value as plain data. Later changes to the value do not affect it. */
export class Snapshot {
  readonly value: unknown
  /**
   * The objects that were copied, except for plain objects and arrays. They are in the order in which they were met, so
   * that the lists of two equal snapshots can be compared position by position.
   */
  readonly originals: Original[] = []
  /**
   * The first object whose state could not be read. If there is one, two equal snapshots do not prove that nothing
   * changed.
   */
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
    // Copying adds more values to `pending`, and this loop reaches those too. So deep data needs no recursion.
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

  /**
   * Copies what the getters and methods return, and tells whether any gave a value. One whose result differs between
   * two calls, as a clock's does, is not counted as state.
   */
  private copyAccessors({ value, kind, copy }: Pending): boolean {
    const { endlessGetters, tools } = this
    let wasRead = false
    for (const accessor of accessorsOf(value, kind)) {
      if (accessor.isSecret || endlessGetters.isCutOff(value, accessor)) continue
      const [first, second] = [ask(value, accessor), ask(value, accessor)]
      if (first.form === 'nothing') continue
      const fresh = freshInstancesIn(first.value, second.value)
      if (fresh.length > 0 && !endlessGetters.follows(value, accessor, fresh)) continue
      // `areAlike` checks that two calls of the getter agree. Skip it if this getter makes new instances and `value`
      // was itself made by a getter. That earlier getter's two results were compared deeply, which covered this getter
      // too. Comparing again at each step of the chain would take quadratic time.
      const isSteady = (fresh.length > 0 && endlessGetters.isMade(value)) || tools.areAlike(first.value, second.value)
      const state = isSteady ? first.value : this.steadyPartOf(first.value, second.value)
      if (isSteady || state) define(copy, accessor.name, this.copyOf(first.form === 'throw' ? { threw: state } : state))
      wasRead ||= isSteady && first.form !== 'throw'
    }
    return wasRead
  }

  /** Takes two unequal results of one getter, and returns the properties in which they agree. */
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
