// Chooses the item of a list that a test most likely meant, when none of them matches.
//
// Counting differences is not enough: `{ sku: 'B', sold: false }` is one field away from both `{ sku: 'A', sold: false }`
// and `{ sku: 'B', sold: true }`. So each field weighs as much as it tells the records of this list apart, and the closest
// item is the one whose differing fields weigh least.

import type { Nesting, PlainParts } from '../../compare/rules'
import type { Outcome } from '../../outcome/outcome'
import { refined } from '../../outcome/outcome'
import { isArray, min, NativeMap, NativeSet } from '../../runtime/intrinsics'
import { appendTo } from '../../runtime/lists'
import type { Members } from '../../values/guards'
import { isDate, isNil, isObject, isPlainObject } from '../../values/guards'
import { keysOf } from '../../values/members'
import { lookUpKey } from '../../values/paths/look-up'

/** The size of the sample of items from which each field's weight is worked out. */
const SAMPLE_SIZE = 200
/** The weight of a nested object includes that of its properties, up to this many properties and levels. */
const [MAX_MEMBERS, MAX_LEVELS] = [20, 3]
/**
 * The most candidates to compare in full. If there are more, the ones that agree best with the primitives in the
 * expected value are picked.
 */
const SHORTLIST_SIZE = 1_000
/** If the expected value has no primitives to pick by, only the first this many candidates are compared. */
const MAX_COMPARED = 20_000
const MAX_PLAIN_VALUES = 16
const MAX_OUTCOME_DEPTH = 20

const NAMING_KEY = /^(_?id|uuid|key|sku|slug|code|name|title|label|email)$/i

/** Whether a field of that name usually says which record it is. */
export const isNamingKey = (key: PropertyKey | undefined): boolean => typeof key === 'string' && NAMING_KEY.test(key)

/** Weights by the sort of field. They matter most in a short list, where no field has many different values. */
const SORT_WEIGHTS = { name: 2.5, text: 1.25, other: 1, flag: 0.25 }

/** The first keys of an array or a plain object. Other values are not looked into. */
function firstKeysOf(value: unknown): PropertyKey[] {
  if (isArray(value)) return [...value.slice(0, MAX_MEMBERS).keys()]
  return isPlainObject(value) ? keysOf(value).slice(0, MAX_MEMBERS) : []
}

/** One path into the items, with the values that the sample has there. */
class Field {
  private readonly inner = new NativeMap<PropertyKey, Field>()
  private knownWeight: number | undefined

  constructor(
    private readonly values: readonly unknown[],
    private readonly key?: PropertyKey,
  ) {}

  along(path: readonly PropertyKey[]): Field {
    return path.reduce((outer: Field, key) => outer.at(key), this)
  }

  weight(levels = MAX_LEVELS): number {
    // A field weighs as much as its own values, plus all its nested fields. So an item with a wholly different value
    // here counts as further away than one with an object whose properties all differ.
    this.knownWeight ??= this.weighValues() + this.weighMembers(levels)
    return this.knownWeight
  }

  private at(key: PropertyKey): Field {
    if (!this.inner.has(key)) {
      const found = this.values.map((owner) => lookUpKey(owner, key)).filter(({ status }) => status === 'found')
      this.inner.set(
        key,
        new Field(
          found.map(({ value }) => value),
          key,
        ),
      )
    }
    return this.inner.get(key) as Field
  }

  private weighMembers(levels: number): number {
    const objects = levels > 0 ? this.values.slice(0, MAX_MEMBERS) : []
    const keys = [...new NativeSet(objects.flatMap(firstKeysOf))].slice(0, MAX_MEMBERS)
    return keys.reduce((sum: number, key) => sum + this.at(key).weight(levels - 1), 0)
  }

  private weighValues(): number {
    const isFlag = this.values.length > 0 && this.values.every((value) => typeof value === 'boolean' || isNil(value))
    const isText = this.values.some((value) => typeof value === 'string')
    const sort = isFlag ? 'flag' : isNamingKey(this.key) ? 'name' : isText ? 'text' : 'other'
    const distinct = new NativeSet(this.values.map((value) => (isDate(value) ? Number(value) : value)))
    return SORT_WEIGHTS[sort] * (1 + Math.log2(distinct.size || 1))
  }
}

function sampleOf(items: ArrayLike<unknown>): unknown[] {
  const length = min(items.length, SAMPLE_SIZE)
  return Array.from({ length }, (_, step) => items[Math.floor((step * items.length) / length)])
}

/** The outcome with its differences listed. For `expect.objectContaining` they are only found by refining it. */
const withParts = (outcome: Outcome): Outcome => (outcome.parts ? outcome : refined(outcome))

/** The weight of all the fields in which an item differs. */
function distanceOf(given: Outcome, field: Field, depth = 0): number {
  const { parts, count = 1 } = withParts(given)
  // If `parts` is a function, do not call it. Those parts are the differences of an any-order list, and finding them
  // would start another search for a closest item.
  if (typeof parts === 'function') return min(field.weight(), count)
  if (!parts?.length || depth > MAX_OUTCOME_DEPTH) return field.weight()
  return parts.reduce((sum, { path, outcome }) => sum + distanceOf(outcome, field.along(path), depth + 1), 0)
}

export const plainValueOf = (parts: PlainParts | undefined): unknown => (parts?.withAllowances ?? parts)?.value

type PlainValue = readonly [path: readonly PropertyKey[], value: unknown]

/** The first primitives in an expected value, with their paths, also inside a matcher such as `haveProperties`. */
function plainValuesIn(expected: unknown, nesting: Nesting): PlainValue[] {
  const found: PlainValue[] = []
  const queue: PlainValue[] = [[[], expected]]
  for (const [path, value] of queue) {
    if (found.length >= MAX_PLAIN_VALUES || queue.length > MAX_PLAIN_VALUES * MAX_MEMBERS) break
    if (!isObject(value)) found.push([path, value])
    else if (nesting.isMatcher(value)) queue.push([path, plainValueOf(nesting.plainPartsOf(value)) ?? {}])
    else for (const key of firstKeysOf(value)) queue.push([[...path, key], value[key]])
  }
  return found.filter(([path]) => path.length > 0)
}

function agrees(item: unknown, [path, wanted]: PlainValue): boolean {
  try {
    let value = item
    for (const key of path) value = (value as Members | undefined)?.[key]
    return value === wanted
  } catch {
    return false
  }
}

/** The candidates that agree most with the plain values. Reading those is far quicker than comparing whole items. */
function shortlistOf({ items, candidates, expected, nesting }: ClosestSearch, root: Field): readonly number[] {
  const plain = candidates.length > SHORTLIST_SIZE ? plainValuesIn(expected, nesting) : []
  if (plain.length === 0) return candidates.slice(0, MAX_COMPARED)
  const weights = plain.map(([path]) => root.along(path).weight())
  const byDistance = new NativeMap<number, number[]>()
  for (const index of candidates) {
    let distance = 0
    for (let at = 0; at < plain.length; at++)
      if (!agrees(items[index], plain[at] as PlainValue)) distance += weights[at] as number
    if ((byDistance.get(distance)?.length ?? 0) < SHORTLIST_SIZE) appendTo(byDistance, distance, index)
  }
  const nearestFirst = [...byDistance].sort(([left], [right]) => left - right)
  return nearestFirst.flatMap(([, indexes]) => indexes).slice(0, SHORTLIST_SIZE)
}

export interface ClosestSearch {
  /** The whole list. */
  readonly items: ArrayLike<unknown>
  /** The indexes of the items to choose from. */
  readonly candidates: readonly number[]
  readonly expected: unknown
  readonly nesting: Nesting
  /** Compares one item in full. Undefined if the matchers cannot be run again, as when one is async. */
  compareAt(index: number): Outcome | undefined
}

export interface NearMiss {
  readonly item: number
  readonly outcome: Outcome
}

/**
 * The closest item, or the first of several that are equally close. Undefined if no item differs in a field of its own,
 * as in a list of numbers.
 */
export function closestItem(search: ClosestSearch): NearMiss | undefined {
  const root = new Field(sampleOf(search.items))
  let closest: NearMiss | undefined
  let least = Number.POSITIVE_INFINITY
  for (const item of shortlistOf(search, root)) {
    const outcome = search.compareAt(item)
    if (outcome?.status !== 'mismatch' || !withParts(outcome).parts) continue
    const distance = distanceOf(outcome, root)
    if (distance < least) [closest, least] = [{ item, outcome }, distance]
  }
  return closest
}
