import type { Outcome } from '../outcome/outcome'
import { isHeaders } from '../values/kinds'

/** How far apart two numbers, or two dates, may be. */
export interface Leeway<Value> {
  judge(actual: Value, expected: Value): Outcome
  /** A number that close values nearly always share. */
  cellOf(value: Value): number
}

/** How far apart two numbers or decimals may be. */
export interface NumberLeeway extends Leeway<unknown> {
  /** The same leeway for the items of two lists. It differs in a `Float32Array`, whose floats lie further apart. */
  forItemsOf(actual: unknown, expected: unknown): NumberLeeway
}

/** Where in the data a comparison is, as far as that changes its rules. */
export interface Place {
  /** A plain object in the expected value asks only for the members that it lists. */
  readonly isPartial: boolean
  /** What is here may differ, or be missing on either side. */
  readonly isIgnored?: boolean
  /** An array here is paired in any order. */
  readonly ignoresOrder?: boolean
  /** The items of an array here do not all have one place. */
  readonly tellsIndexesApart?: boolean
  /** A getter makes the function here anew at each reading, so only its name and source count. */
  readonly isRemade?: boolean
  readonly leeway?: NumberLeeway | undefined
  readonly dateLeeway?: Leeway<unknown> | undefined
  /** For a partial place with allowances: the same place, where values are compared whole. */
  whole?(): Place
  /** For a place with allowances: the same place, where the names in their paths may be in any letter case. */
  inAnyCase?(): Place
  /** The place of a member, an entry or an item. The key is undefined where there is none, as in a Set. */
  at(key: unknown): Place
}

export const WHOLE: Place = { isPartial: false, at: () => WHOLE }
export const PARTIAL: Place = { isPartial: true, at: () => PARTIAL }

/** Only plain objects and arrays hand partial matching down. */
export const wholly = (place: Place): Place => (place.isPartial ? (place.whole?.() ?? WHOLE) : place)

/** Whether an allowance may apply here or further down. */
export const hasAllowances = (place: Place): boolean => place !== WHOLE && place !== PARTIAL

const entryPlaces = new WeakMap<Place, Place>()

/** The place of a Map's `[key, value]` pair, whose value is at `place`. Its key has no allowances. */
export function entryPlace(place: Place): Place {
  if (!hasAllowances(place)) return place
  if (!entryPlaces.has(place))
    entryPlaces.set(place, { isPartial: false, at: (index) => (index === 0 ? WHOLE : place) })
  return entryPlaces.get(place) as Place
}

/** The place that these keys lead to. */
export const placeAlong = (root: Place, keys: readonly PropertyKey[]): Place =>
  keys.reduce((outer: Place, key) => (outer.isIgnored ? outer : outer.at(key)), root)

/** The place of a value's entries. The name of a header is the same in any letter case. */
export const entriesPlaceOf = (value: unknown, place: Place): Place =>
  place.inAnyCase && isHeaders(value) ? place.inAnyCase() : place
