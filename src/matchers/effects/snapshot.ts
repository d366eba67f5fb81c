import { strictComparison } from '../../core/nesting'
import { explaining } from '../../outcome/run'
import { finish } from '../../outcome/work'
import { describeType } from '../../print/contrast'
import { markupOf } from '../../print/markup'
import { getPrototypeOf, isArray, isView, NativeMap, NativeSet, objectPrototype } from '../../runtime/intrinsics'
import { codeOf, haveSameCode, isRootPrototype, lineageOf } from '../../values/classes'
import { isObject, type Members } from '../../values/guards'
import { type Kind, kindOf, showsNothing } from '../../values/kinds'
import { ask } from '../../values/state/reading'
import { readingsOf } from '../../values/state/state'

/** Getters that make a new object on each call are followed this many times in a row. */
const MAX_FRESH_DEPTH = 3

const areAlike = (first: unknown, second: unknown): boolean =>
  explaining(() => finish(strictComparison().compare(first, second))).status !== 'mismatch'

/** Of two unequal answers, the members in which they agree. */
function steadyPartOf(first: unknown, second: unknown, parents: readonly unknown[] = []): unknown {
  if (haveSameCode(first, second)) return codeOf(first)
  if (!isObject(first) || !isObject(second) || isView(first) || parents.includes(first)) return undefined
  const steadyAt = ([key, member]: [string, unknown]): [string, unknown] => [
    key,
    areAlike(member, second[key]) ? member : steadyPartOf(member, second[key], [...parents, first]),
  ]
  return Object.fromEntries(Object.entries(first).map(steadyAt))
}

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

/** A deep copy of all that a value shows, as plain data, which a later change to the value leaves as it was. */
export class Snapshot {
  readonly value: unknown
  /** Why a change in place might not show, if some state cannot be read. */
  blindSpot: string | undefined
  private readonly copies = new NativeMap<object, object>()
  private readonly pending: { value: Members; kind: Kind; copy: object; freshDepth: number }[] = []

  constructor(original: unknown) {
    this.value = this.copyOf(original, 0)
    if (isObject(original) && showsNothing(kindOf(original)))
      this.blindSpot = `a change in ${describeType(original)} cannot be seen`
    for (const { value, kind, copy, freshDepth } of this.pending) {
      this.fill(value, kind, copy, (inner) => this.copyOf(inner, freshDepth))
      const wasRead = this.fillReadings(value, kind, copy, freshDepth)
      const advice = kind.unseen?.(value, wasRead)
      if (advice) this.blindSpot ??= `a change in ${describeType(value)} cannot be seen: ${advice}`
    }
  }

  private copyOf(value: unknown, freshDepth: number): unknown {
    if (!isObject(value)) return value
    const kind = kindOf(value)
    if (showsNothing(kind)) return value
    if (kind.node) return value.outerHTML ?? markupOf(value).join('\n')
    if (!this.copies.has(value)) {
      const copy = emptyCopyOf(value, kind)
      this.copies.set(value, copy)
      this.pending.push({ value, kind, copy, freshDepth })
    }
    return this.copies.get(value)
  }

  private fill(value: Members, kind: Kind, copy: object, copyOf: (inner: unknown) => unknown): void {
    for (const [key, inner] of kind.entries?.(value) ?? [])
      (copy as Map<unknown, unknown>).set(copyOf(key), copyOf(inner))
    for (const item of Array.from(kind.items?.(value) ?? [], copyOf)) {
      if (isArray(copy)) copy.push(item)
      else (copy as Set<unknown>).add(item)
    }
    if (kind.scalar && kind.name !== 'date') define(copy, 'value', kind.scalar(value))
    for (const key of kind.keys?.(value) ?? []) define(copy, key, copyOf(value[key]))
  }

  /** Tells whether any reading answered. One that gives two unequal answers, as a clock does, is no state. */
  private fillReadings(value: Members, kind: Kind, copy: object, freshDepth: number): boolean {
    let wasRead = false
    for (const reading of readingsOf(value, kind)) {
      const [first, second] = [ask(value, reading), ask(value, reading)]
      const depth = isObject(first.value) && first.value !== second.value ? freshDepth + 1 : 0
      if (first.form === 'nothing' || reading.isSecret || depth > MAX_FRESH_DEPTH) continue
      const isSteady = areAlike(first.value, second.value)
      const state = isSteady ? first.value : steadyPartOf(first.value, second.value)
      if (isSteady || state)
        define(copy, reading.name, this.copyOf(first.form === 'throw' ? { threw: state } : state, depth))
      wasRead ||= isSteady && first.form !== 'throw'
    }
    return wasRead
  }
}
