import diffSequences from '@jest/diff-sequences'

/** A stretch in which two sequences differ. Either side may be empty. */
export interface Gap {
  readonly actualStart: number
  readonly actualEnd: number
  readonly expectedStart: number
  readonly expectedEnd: number
}

/**
 * Limits the work of a diff. `misses` is how many more times it may compare two items and find that they differ. A diff
 * with `n` edits has about `n²` such comparisons.
 */
export interface Budget {
  misses: number
}

const OVER_BUDGET = Symbol('over budget')
/** Limits the successful comparisons too. Two lists of repeated items can match at very many offsets. */
const HITS_PER_ITEM = 20

// A bundler may hand over the CommonJS module in place of its default export.
const diff = (diffSequences as { default?: typeof diffSequences }).default ?? diffSequences

/** Diffs two sequences, and returns the stretches in which they differ. Undefined if that would exceed the budget. */
export function gapsBetween(
  actualLength: number,
  expectedLength: number,
  isSame: (actualIndex: number, expectedIndex: number) => boolean,
  budget: Budget,
): Gap[] | undefined {
  const gaps: Gap[] = []
  let [actualStart, expectedStart] = [0, 0]
  let hits = HITS_PER_ITEM * (actualLength + expectedLength)
  const isCommon = (actualIndex: number, expectedIndex: number): boolean => {
    const answer = isSame(actualIndex, expectedIndex)
    if ((answer ? --hits : --budget.misses) < 0) throw OVER_BUDGET
    return answer
  }
  const skipCommonStretch = (length: number, actualEnd: number, expectedEnd: number): void => {
    if (actualEnd > actualStart || expectedEnd > expectedStart)
      gaps.push({ actualStart, actualEnd, expectedStart, expectedEnd })
    actualStart = actualEnd + length
    expectedStart = expectedEnd + length
  }
  try {
    diff(actualLength, expectedLength, isCommon, skipCommonStretch)
  } catch (thrown) {
    if (thrown === OVER_BUDGET) return undefined
    throw thrown
  }
  skipCommonStretch(0, actualLength, expectedLength)
  return gaps
}
