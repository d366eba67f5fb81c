/** Where in the data a comparison is, as far as that changes its rules. */
export interface Place {
  /** A plain object in the expected value asks only for the members that it lists. */
  readonly isPartial: boolean
  /** The place of a member, an entry or an item. The key is undefined where there is none, as in a Set. */
  at(key: unknown): Place
}

export const WHOLE: Place = { isPartial: false, at: () => WHOLE }
export const PARTIAL: Place = { isPartial: true, at: () => PARTIAL }

/** Only plain objects and arrays hand partial matching down. */
export const wholly = (place: Place): Place => (place.isPartial ? WHOLE : place)
