import type { Outcome } from '../outcome/outcome'
import { isHeaders } from '../values/kinds'

/** A tolerance: how far apart two numbers, or two dates, may be and still match. */
export interface Leeway<Value> {
  judge(actual: Value, expected: Value): Outcome
  /** Rounds a value to a grid, so that close values nearly always give the same number. Fingerprints use it. */
  cellOf(value: Value): number
}

/** How far apart two numbers or decimals may be. */
export interface NumberLeeway extends Leeway<unknown> {
  /**
   * The tolerance to use for the items of two lists. It differs from this one if the tolerance is given in `ulps`
   * (steps between neighbouring floats) and a list is a `Float32Array`, whose floats have wider gaps.
   */
  forItemsOf(actual: unknown, expected: unknown): NumberLeeway
}

/**
 * The rules that apply at one position in the data, such as "ignore this value" or "any order here".
 *
 * A comparison carries a place along, and calls `at(key)` each time it goes one level down. Without options it starts
 * at `WHOLE` or `PARTIAL`, and rarely needs another place.
 */
export interface Place {
  /** Set if the subject may have more properties than the expected object lists, as in `haveProperties`. */
  readonly isPartial: boolean
  /** Set if the value here is ignored. It may differ, or be missing on either side. */
  readonly isIgnored?: boolean
  /** Set if the items of an array here may come in any order. */
  readonly ignoresOrder?: boolean
  /** Set if the rules differ between the items of an array here, as with the path `lines[0].id`. */
  readonly tellsIndexesApart?: boolean
  /**
   * Set if a getter returns a new closure here on each call. Two functions then match if their names and sources do.
   */
  readonly isRemade?: boolean
  readonly leeway?: NumberLeeway | undefined
  readonly dateLeeway?: Leeway<unknown> | undefined
  /** The same place with `isPartial` turned off. Only places made from options have this method. */
  whole?(): Place
  /** The same place, but the paths in the options match keys in any letter case. It is used for Headers. */
  inAnyCase?(): Place
  /** The place of a member, an entry or an item. The key is undefined where there is none, as in a Set. */
  at(key: unknown): Place
}

export const WHOLE: Place = { isPartial: false, at: () => WHOLE }
export const PARTIAL: Place = { isPartial: true, at: () => PARTIAL }

/**
 * Turns partial matching off. Partial matching goes on inside plain objects and arrays, but not inside a Map, an
 * instance and so on.
 */
export const wholly = (place: Place): Place => (place.isPartial ? (place.whole?.() ?? WHOLE) : place)

/** Whether an option such as `ignorePaths` or `tolerance` may apply here or further down. */
export const hasAllowances = (place: Place): boolean => place !== WHOLE && place !== PARTIAL

const entryPlaces = new WeakMap<Place, Place>()

/**
 * The rules for a Map's entry when it is compared as a `[key, value]` array. No option applies to the key, which must
 * be equal. The rules of `place` apply to the value.
 */
export function entryPlace(place: Place): Place {
  if (!hasAllowances(place)) return place
  if (!entryPlaces.has(place))
    entryPlaces.set(place, { isPartial: false, at: (index) => (index === 0 ? WHOLE : place) })
  return entryPlaces.get(place) as Place
}

/** The place that these keys lead to. */
export const placeAlong = (root: Place, keys: readonly PropertyKey[]): Place =>
  keys.reduce((outer: Place, key) => (outer.isIgnored ? outer : outer.at(key)), root)

/**
 * The rules for a value's entries. For Headers, the paths in the options then match a name in any letter case, as
 * header names ignore case. For any other value it is `place` itself.
 */
export const entriesPlaceOf = (value: unknown, place: Place): Place =>
  place.inAnyCase && isHeaders(value) ? place.inAnyCase() : place
