import { MAX_DEPTH } from '../../outcome/limits'
import { elementsOf, isAsymmetric, type Members, scalarOf, shapeOf } from '../../values/guards'
import { imul, NativeMap } from '../../values/intrinsics'
import { errorFields, isMatchable, iterableFields, keysOf, matchable } from '../../values/members'
import { allItemsOf } from '../../values/sequence'

const float = new Float64Array(1)
const floatWords = new Int32Array(float.buffer)

/** A cyclic value has no bottom, so only this many levels of it count. */
const CYCLIC_LEVELS = 6
/** A subtree is remembered once it costs this many steps, so that shared references are walked once. */
const WORTH_REMEMBERING = 32

function mix(left: number, right: number): number {
  let hash = imul(left ^ (left >>> 15), 0x2c1b3c6d) + right
  hash = imul(hash ^ (hash >>> 13), 0x297a2d39)
  return hash ^ (hash >>> 16)
}

function hashText(text: string): number {
  let hash = text.length
  for (let index = 0; index < text.length; index++) hash = imul(hash ^ text.charCodeAt(index), 0x01000193)
  return hash
}

/**
 * Gives equal values equal numbers, and unequal ones different numbers nearly always.
 * One instance serves both sides of a comparison.
 */
export class Fingerprinter {
  private readonly identities = new NativeMap<unknown, number>()
  /** By the number of levels hashed; index 0 holds whole values. */
  private readonly remembered: Map<object, number>[] = []
  private readonly parents: object[] = []
  private readonly cyclic = new Set<object>()
  /** Values that lead to a loose part far below, which nested Sets would otherwise look for at every level. */
  private readonly deeplyLoose = new Set<object>()
  private steps = 0
  private sawCycle = false
  private isLoose = false

  constructor(private readonly usesMatchable: boolean) {}

  /** Undefined if the value could equal things unlike itself: it holds a matcher, or it cannot be read. */
  of(value: unknown): number | undefined {
    this.sawCycle = false
    this.isLoose = false
    try {
      let hash = this.hash(value, 0)
      if (this.sawCycle) hash = this.hash(value, CYCLIC_LEVELS)
      // Thirty bits stay a small integer, which is a cheap Map key.
      if (!this.isLoose) return hash & 0x3fffffff
    } catch {
      this.loosen()
      this.parents.length = 0
    }
    // The cycles seen on the way may lead to the loose part, so they must be walked again.
    if (this.cyclic.size > 0) this.cyclic.clear()
    return undefined
  }

  /** `levels` is how many more to descend, or 0 for all of them. */
  private hash(value: unknown, levels: number): number {
    switch (typeof value) {
      case 'string':
        return hashText(value)
      case 'number':
        if ((value | 0) === value) return mix(1, value)
        float[0] = value
        return Number.isNaN(value) ? 2 : mix(floatWords[0] as number, floatWords[1] as number)
      case 'boolean':
        return value ? 3 : 4
      case 'undefined':
        return 5
      case 'bigint':
        return hashText(`${value}n`)
      case 'object':
        return value === null ? 6 : this.hashObject(value as Members, levels)
      default:
        return isAsymmetric(value) ? this.loosen() : this.identity(value)
    }
  }

  private loosen(): number {
    this.isLoose = true
    if (this.parents.length > WORTH_REMEMBERING) for (const parent of this.parents) this.deeplyLoose.add(parent)
    return 0
  }

  private identity(value: unknown): number {
    if (!this.identities.has(value)) this.identities.set(value, mix(7, this.identities.size))
    return this.identities.get(value) as number
  }

  private hashObject(value: Members, levels: number): number {
    if (this.isLoose) return 0
    if (isAsymmetric(value) || this.parents.length > MAX_DEPTH) return this.loosen()
    if (this.deeplyLoose.size > 0 && this.deeplyLoose.has(value)) return this.loosen()
    if (levels === 1) return 0
    const known = this.remembered[levels]?.get(value)
    if (known !== undefined) return known
    if (levels === 0 && (this.parents.includes(value) || (this.cyclic.size > 0 && this.cyclic.has(value)))) {
      this.sawCycle = true
      return 0
    }
    const stepsBefore = this.steps++
    const sawCycleBefore = this.sawCycle
    this.sawCycle = false
    this.parents.push(value)
    const hash = this.hashContents(value, levels === 0 ? 0 : levels - 1)
    this.parents.pop()
    if (this.sawCycle) this.cyclic.add(value)
    else if (!this.isLoose && this.steps - stepsBefore > WORTH_REMEMBERING) {
      this.remembered[levels] ??= new NativeMap()
      this.remembered[levels].set(value, hash)
    }
    this.sawCycle ||= sawCycleBefore
    return hash
  }

  private hashContents(value: Members, levels: number): number {
    if (this.usesMatchable && isMatchable(value)) return this.hash(value[matchable](), levels)
    const shape = shapeOf(value)
    let hash = 0
    switch (shape) {
      case 'opaque':
        return this.identity(value)
      case 'scalar':
        return this.hash(scalarOf(value), 0)
      case 'node':
        return hashText(`${value.nodeName}${value.textContent}`)
      case 'error':
        return this.hashMembers(errorFields(value, false), levels)
      case 'record':
        return this.hashMembers(value, levels)
    }
    const items = shape === 'binary' ? elementsOf(value) : allItemsOf(value as Members & Iterable<unknown>)
    const isOrdered = shape !== 'set' && shape !== 'map'
    for (let index = 0; index < items.length; index++) {
      const itemHash = this.hash(items[index], levels)
      hash = isOrdered ? mix(hash + 8, itemHash) : (hash + mix(9, itemHash)) | 0
    }
    this.steps += items.length >> 3
    return shape === 'iterable' ? mix(hash, this.hashMembers(iterableFields(value), levels)) : hash
  }

  /** A sum, so that order is ignored; an undefined member adds nothing, as it equals a missing one. */
  private hashMembers(value: Members, levels: number): number {
    let hash = 10
    for (const key of keysOf(value)) {
      const member = value[key]
      if (member !== undefined) hash = (hash + mix(this.hash(key, 0), this.hash(member, levels))) | 0
    }
    return hash
  }
}
