// Finds neighbouring items, a "sublist", in a list. It uses the Knuth-Morris-Pratt algorithm, which takes linear time
// even if the items repeat.

/** Where a beginning of the sublist was found, and how many of its items matched there. */
export interface PartialFind {
  readonly start: number
  readonly length: number
}

type Element = number | bigint

/**
 * The algorithm's failure table. If a mismatch follows `n` matched items, the search goes on as if `table[n]` had
 * matched.
 */
function fallbacksOf(sublist: ArrayLike<Element>): Int32Array {
  const fallbacks = new Int32Array(sublist.length + 1)
  for (let index = 1, length = 0; index < sublist.length; index++) {
    while (length > 0 && sublist[index] !== sublist[length]) length = fallbacks[length] as number
    if (sublist[index] === sublist[length]) length++
    fallbacks[index + 1] = length
  }
  return fallbacks
}

/**
 * Is fed a list one item at a time, and tells whenever the latest items equal the sublist. The sublist must not be
 * empty.
 */
export class SublistFinder {
  /** The longest beginning of the sublist that has been found so far. A failure message says where it is. */
  longest: PartialFind = { start: 0, length: 0 }
  private readonly fallbacks: Int32Array
  private length = 0
  private count = 0

  constructor(private readonly sublist: ArrayLike<Element>) {
    this.fallbacks = fallbacksOf(sublist)
  }

  endsWithSublist(element: Element): boolean {
    const { sublist, fallbacks } = this
    let { length } = this
    while (length > 0 && element !== sublist[length]) length = fallbacks[length] as number
    if (element === sublist[length]) length++
    this.length = length
    this.count++
    if (length > this.longest.length) this.longest = { start: this.count - length, length }
    return length === sublist.length
  }
}
