import { NativeMap, NativeSet } from '../../runtime/intrinsics'
import { appendTo } from '../../runtime/lists'
import { isObject, type Members } from '../../values/guards'
import { partsIn } from '../../values/kinds'
import type { Place } from '../place'

/** A pair of objects that is being compared. */
export interface Level {
  readonly actual: object
  readonly expected: object
  readonly place: Place
  readonly parent: Level | undefined
  readonly depth: number
  readonly stepsBefore: number
}

/** Up to this depth the levels are searched one by one, which is quicker. Deeper ones go into an index. */
const UNINDEXED = 24

/** The pairs that lead from the root to the one in hand, for finding cycles. */
export class Trail {
  top: Level | undefined
  private lastUnindexed: Level | undefined
  private byActual?: Map<object, Level[]>
  private byExpected?: Map<object, Level[]>

  /** Starts at a level of an earlier trail, if one is given. */
  constructor(start?: Level) {
    const levels: Level[] = []
    for (let level = start; level; level = level.parent) levels.push(level)
    for (const level of levels.reverse()) this.push(level)
  }

  push(level: Level): void {
    this.top = level
    if (level.depth <= UNINDEXED) {
      this.lastUnindexed = level
      return
    }
    this.byActual ??= new NativeMap()
    this.byExpected ??= new NativeMap()
    appendTo(this.byActual, level.actual, level)
    appendTo(this.byExpected, level.expected, level)
  }

  pop(): Level {
    const level = this.top as Level
    this.top = level.parent
    if (level.depth <= UNINDEXED) this.lastUnindexed = level.parent
    else {
      this.byActual?.get(level.actual)?.pop()
      this.byExpected?.get(level.expected)?.pop()
    }
    return level
  }

  /** The depth of the outermost open level that an expected value leads back to, by way of at most so many objects. */
  outermostReachedFrom(start: Members, most: number): number | undefined {
    const reached = new NativeSet<object>([start])
    for (const value of reached) {
      if (reached.size > most) break
      for (const part of partsIn(value as Members)) if (isObject(part)) reached.add(part)
    }
    let outermost: number | undefined
    for (let level = this.top; level; level = level.parent) if (reached.has(level.expected)) outermost = level.depth
    return outermost
  }

  /** The open level of this very pair, or else one that has either of the two. */
  find(actual: object, expected: object, place: Place): Level | undefined {
    let half: Level | undefined
    for (let level = this.lastUnindexed; level; level = level.parent) {
      if (level.actual !== actual && level.expected !== expected) continue
      if (isPair(level, actual, expected, place)) return level
      half ??= level
    }
    const deep = this.byExpected?.get(expected)
    return (
      deep?.find((level) => isPair(level, actual, expected, place)) ??
      half ??
      deep?.[0] ??
      this.byActual?.get(actual)?.[0]
    )
  }
}

export function isPair(level: Level, actual: object, expected: object, place: Place): boolean {
  return level.actual === actual && level.expected === expected && level.place === place
}
