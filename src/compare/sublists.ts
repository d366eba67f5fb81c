// Finding a run of items in a list, in linear time whatever the items repeat (Knuth, Morris and Pratt).

/** How much of a run has been found, and where it starts. */
export interface PartialFind {
  readonly start: number
  readonly length: number
}

type Element = number | bigint

/** For each length of a run's beginning, the length of the longest shorter beginning that it ends with. */
function fallbacksOf(sublist: ArrayLike<Element>): Int32Array {
  const fallbacks = new Int32Array(sublist.length + 1)
  for (let index = 1, length = 0; index < sublist.length; index++) {
    while (length > 0 && sublist[index] !== sublist[length]) length = fallbacks[length] as number
    if (sublist[index] === sublist[length]) length++
    fallbacks[index + 1] = length
  }
  return fallbacks
}

/** Takes a list one element at a time, and tells each time that the run is complete. The run is not empty. */
export class SublistFinder {
  /** The longest beginning of the run so far. */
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
