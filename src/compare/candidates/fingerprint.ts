import { imul, min, NativeMap, NativeSet, stringKeys } from '../../runtime/intrinsics'
import { instantOf } from '../../values/dates'
import { isDecimal } from '../../values/decimals'
import type { Members } from '../../values/guards'
import { ARRAY, type Kind, kindOf, literalKindOf, showsNothing } from '../../values/kinds'
import { filledIndexesOf, isMatchable, matchableOf } from '../../values/members'
import { ask, isValue } from '../../values/state/accessor'
import { accessorsOf } from '../../values/state/state'
import { entriesPlaceOf, hasAllowances, type Leeway, type Place, WHOLE } from '../place'
import type { Rules } from '../rules'

const float = new Float64Array(1)
const floatWords = new Int32Array(float.buffer)

/** A value that is nested up to this many levels deep is hashed in full. */
const TALLEST = 100
/** If a value is deeper than that, or has a cycle, only this many levels at its top are hashed. */
const TOP_LEVELS = 6
/** The hash of an object is cached if it took more steps than this, so that a large shared object is hashed once. */
const WORTH_REMEMBERING = 32

// Bit flags for what was met while a value was hashed.
const HAS_MATCHER = 1
const TOO_TALL = 2
/** The value has getters, or numbers or dates under a tolerance. Only a detailed fingerprint includes those. */
const DETAIL_LEFT_OUT = 4
/** The value is an error with a `cause`. That is compared only if the expected error has one, so it is not hashed. */
const HAS_OPTIONAL = 8

export function mix(left: number, right: number): number {
  let hash = imul(left ^ (left >>> 15), 0x2c1b3c6d) + right
  hash = imul(hash ^ (hash >>> 13), 0x297a2d39)
  return hash ^ (hash >>> 16)
}

function hashText(text: string): number {
  let hash = text.length
  for (let index = 0; index < text.length; index++) hash = imul(hash ^ text.charCodeAt(index), 0x01000193)
  return hash
}

function hashNumber(value: number): number {
  if ((value | 0) === value) return mix(1, value)
  float[0] = value
  return Number.isNaN(value) ? 2 : mix(floatWords[0] as number, floatWords[1] as number)
}

/**
 * Is told what a fingerprinter meets while it hashes. From that it decides whether detailed fingerprints, which also
 * hash getters and rounded numbers, are safe for ruling items out.
 */
export interface Audit {
  noteUnsure(): void
  noteObject(value: Members, hashOfFields: number): void
}

/**
 * Hashes a value to a number, its fingerprint. Two values with different fingerprints are sure to be a mismatch. Both
 * sides of a comparison must use the same instance.
 *
 * A "detailed" fingerprinter also hashes getters, and rounds numbers that have a tolerance. It tells more values apart,
 * but it may give equal values different fingerprints.
 */
export class Fingerprinter {
  private readonly identities = new NativeMap<unknown, number>()
  /** Cached hashes. The index is the number of levels that were hashed. */
  private readonly remembered: Map<object, { place: Place; hash: number; met: number }>[] = []
  private readonly parents: object[] = []
  private readonly inCycles = new NativeSet<object>()
  private detailed?: Fingerprinter
  private steps = 0
  private met = 0
  /** Hashing stops as soon as one of these flags is met, since the result would be thrown away. */
  private stopAt = 0
  private isInAccessor = false

  constructor(
    private readonly rules: Rules,
    private readonly isDetailed = false,
    private readonly audit?: Audit,
  ) {}

  /** Empties the cache, so that every value is read again. */
  forget(): void {
    this.remembered.length = 0
  }

  with(isDetailed: boolean): Fingerprinter {
    if (isDetailed) this.detailed ??= new Fingerprinter(this.rules, true)
    return isDetailed ? (this.detailed as Fingerprinter) : this
  }

  /** Whether a detailed fingerprint of the last value would say more. */
  get leftDetailOut(): boolean {
    return (this.met & DETAIL_LEFT_OUT) !== 0
  }

  /** Whether the last value had a `cause` that its fingerprint leaves out. */
  get hadOptional(): boolean {
    return (this.met & HAS_OPTIONAL) !== 0
  }

  /**
   * The fingerprint of a value. Undefined if it holds a matcher, which could match anything, or if reading it throws.
   */
  of(value: unknown, place: Place): number | undefined {
    try {
      let hash = this.start(value, place, TALLEST, HAS_MATCHER | TOO_TALL)
      if ((this.met & (HAS_MATCHER | TOO_TALL)) === TOO_TALL) hash = this.start(value, place, TOP_LEVELS, HAS_MATCHER)
      // V8 stores an integer of 30 bits without allocating, which makes it a quick Map key.
      return this.met & HAS_MATCHER ? undefined : hash & 0x3fffffff
    } catch {
      this.parents.length = 0
      this.isInAccessor = false
      return undefined
    }
  }

  private start(value: unknown, place: Place, levels: number, stopAt: number): number {
    this.met = 0
    this.stopAt = stopAt
    return this.hash(value, place, levels)
  }

  private meet(bits: number): number {
    this.met |= bits
    return 0
  }

  private hash(value: unknown, place: Place, levels: number): number {
    switch (typeof value) {
      case 'string':
        return hashText(value)
      case 'number':
        return place.leeway ? this.hashNear(value, place.leeway) : hashNumber(value)
      case 'boolean':
        return value ? 3 : 4
      case 'undefined':
        return 5
      case 'bigint':
        // With a tolerance a bigint can match a decimal, so it must be hashed as decimals and numbers are.
        return place.leeway ? this.hashNear(value, place.leeway) : hashText(`${value}n`)
      case 'symbol':
        return this.identity(value)
    }
    if (value === null) return 6
    if (this.met & this.stopAt) return 0
    if (this.rules.nesting.isMatcher(value as object)) return this.meet(HAS_MATCHER)
    if (place.leeway && isDecimal(value)) return this.hashNear(value, place.leeway)
    return typeof value === 'function' ? this.identity(value) : this.hashObject(value as Members, place, levels)
  }

  /**
   * Two close numbers or dates may be rounded to different values. So only a detailed fingerprint includes the rounded
   * value.
   */
  private hashNear<Value>(value: Value, leeway: Leeway<Value>): number {
    this.audit?.noteUnsure()
    return this.isDetailed ? hashNumber(leeway.cellOf(value)) : this.meet(DETAIL_LEFT_OUT)
  }

  private identity(value: unknown): number {
    if (!this.identities.has(value)) this.identities.set(value, mix(7, this.identities.size))
    return this.identities.get(value) as number
  }

  private isInCycle(value: object): boolean {
    const { parents, inCycles } = this
    if (!(inCycles.size > 0 && inCycles.has(value)) && !parents.includes(value)) return false
    for (const parent of parents) inCycles.add(parent)
    return true
  }

  private hashObject(value: Members, place: Place, levels: number): number {
    if (levels === 0 || (this.stopAt & TOO_TALL && this.isInCycle(value))) return this.meet(TOO_TALL)
    const known = this.remembered[levels]?.get(value)
    if (known?.place === place) return known.hash + this.meet(known.met)
    const { met } = this
    const stepsBefore = this.steps++
    this.met = 0
    this.parents.push(value)
    const hash = this.hashContents(value, place, levels - 1)
    this.parents.pop()
    if (this.steps - stepsBefore > WORTH_REMEMBERING && !(this.met & this.stopAt & TOO_TALL)) {
      this.remembered[levels] ??= new NativeMap()
      this.remembered[levels].set(value, { place, hash, met: this.met })
    }
    this.met |= met
    return hash
  }

  private hashContents(value: Members, place: Place, levels: number): number {
    const literal = literalKindOf(value)
    // An array's extra properties and all symbol keys are not hashed. Listing them is slow, and they are rare.
    if (literal === ARRAY) return this.noted(value, this.hashArray(value as Members & unknown[], place, levels))
    if (literal) return this.noted(value, this.hashMembers(value, stringKeys(value), place, levels))
    if (this.rules.isStrict && isMatchable(value)) return this.hash(matchableOf(value), place, levels)
    const kind = kindOf(value)
    if (showsNothing(kind)) return this.identity(value)
    if (this.rules.equalErrors && kind.isError) return hashText(String(value.message))
    const hashOfFields = (this.hashBody(value, kind, place, levels) + this.hashFields(value, kind, place, levels)) | 0
    return (this.noted(value, hashOfFields) + this.hashAccessors(value, kind, place, levels)) | 0
  }

  private noted(value: Members, hashOfFields: number): number {
    if (!this.rules.isStrict) this.audit?.noteObject(value, hashOfFields)
    return hashOfFields
  }

  private hashBody(value: Members, kind: Kind, place: Place, levels: number): number {
    if (kind === ARRAY) return this.hashArray(value as Members & unknown[], place, levels)
    if (kind.hasNamedEntries) return this.hashNamedEntries(value, entriesPlaceOf(value, place))
    if (kind.items) return this.hashItems(kind.items(value), kind.isUnordered === true, place, levels)
    if (kind.node) return hashText(kind.node.digest(value))
    if (place.dateLeeway && instantOf(value) !== undefined) return this.hashNear(value, place.dateLeeway)
    if (kind.scalar) return this.hash(kind.scalar(value), WHOLE, levels)
    let hash = 0
    for (const [key, item] of kind.entries?.(value) ?? []) {
      this.steps++
      const inner = place.at(key)
      if (!inner.isIgnored) hash = (hash + mix(this.hash(key, WHOLE, levels), this.hash(item, inner, levels))) | 0
    }
    return hash
  }

  /** Hashes Headers and the like. It adds up the entries that hold text, so that their order does not matter. */
  private hashNamedEntries(value: Members, place: Place): number {
    // An option such as `ignorePaths` may name an entry by its index. Which entry that ignores then depends on the
    // value on the other side of the comparison, which is not known here. So every value at this position gets the hash
    // 0.
    if (place.tellsIndexesApart || place.at(0).tellsIndexesApart || place.at(0).at(1).isIgnored) return 0
    let hash = 0
    for (const [name, item] of value as Members & Iterable<[string, unknown]>) {
      if (typeof item === 'string' && !place.at(name).isIgnored) hash = (hash + mix(hashText(name), hashText(item))) | 0
    }
    return hash
  }

  private hashArray(items: readonly unknown[], place: Place, levels: number): number {
    // Here the order is ignored, and a path such as `[0].id` names an index of the expected array. The rules for an
    // item then depend on which expected item it will be paired with. That is not known yet, so no item is hashed.
    if (place.ignoresOrder && place.tellsIndexesApart) return 0
    return this.hashItems(items, place.ignoresOrder === true, place, levels)
  }

  private hashItems(items: ArrayLike<unknown>, isUnordered: boolean, place: Place, levels: number): number {
    let hash = 0
    const filled = filledIndexesOf(items)
    for (let step = 0; step < (filled ?? items).length && !(this.met & this.stopAt); step++) {
      const index = filled ? (filled[step] as number) : step
      const inner = place.at(isUnordered ? undefined : index)
      // `undefined` adds nothing, as it equals a hole.
      if (!inner.isIgnored && items[index] !== undefined)
        hash = (hash + mix(isUnordered ? 9 : index + 8, this.hash(items[index], inner, levels))) | 0
    }
    this.steps += items.length >> 3
    return hash
  }

  private hashFields(value: Members, kind: Kind, place: Place, levels: number): number {
    let keys = kind === ARRAY ? [] : (kind.keys?.(value) ?? [])
    if (kind.isError && !this.rules.isStrict) {
      keys = keys.filter((key) => key !== 'cause')
      if (value.cause !== undefined) this.meet(HAS_OPTIONAL)
    }
    return this.hashMembers(value, keys, place, levels)
  }

  /**
   * Adds up the properties, so that their order does not matter. An `undefined` one adds nothing, as it equals a
   * missing one.
   */
  private hashMembers(value: Members, keys: readonly PropertyKey[], place: Place, levels: number): number {
    let hash = 0
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index] as PropertyKey
      if (typeof key !== 'string') continue
      const inner = place.at(key)
      const member = inner.isIgnored ? undefined : value[key]
      if (member !== undefined) hash = (hash + mix(hashText(key), this.hash(member, inner, levels))) | 0
    }
    this.steps += keys.length >> 3
    return hash
  }

  private hashAccessors(value: Members, kind: Kind, place: Place, levels: number): number {
    const accessors = accessorsOf(value, kind)
    // Do not call getters on the result of a getter. That chain might never end.
    if (accessors.length === 0 || this.isInAccessor) return 0
    if (!this.isDetailed) return this.meet(DETAIL_LEFT_OUT)
    let hash = 0
    this.isInAccessor = true
    for (const accessor of accessors) {
      const answer = ask(value, accessor)
      const inner = accessor.isGetter ? place.at(accessor.name) : place
      // The result of a method such as `toString` may contain a property that an option says to ignore.
      const mayRepeat = !accessor.isGetter && hasAllowances(place)
      if (mayRepeat && !accessors[0]?.isGetter) this.audit?.noteUnsure()
      const isLeftOut =
        !isValue(answer) || answer.value === undefined || inner.isIgnored || (mayRepeat && accessors[0]?.isGetter)
      if (!isLeftOut) hash = mix(hash, this.hash(answer.value, inner, min(levels, TOP_LEVELS)))
    }
    this.isInAccessor = false
    return hash
  }
}
