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

/**
 * Levels up to this depth are searched with a simple loop, which is quickest for few. Deeper levels are kept in Maps.
 */
const UNINDEXED = 24

/** The stack of open pairs, from the root down to the current one. A pair that is already on it closes a cycle. */
export class Trail {
  top: Level | undefined
  private lastUnindexed: Level | undefined
  private byActual?: Map<object, Level[]>
  private byExpected?: Map<object, Level[]>

  /** With `start`, the trail begins as a copy of an earlier one, down to that level. */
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

  /**
   * Follows the references from `start`, through about `most` objects at most. They may lead back to the expected
   * object of a pair on this stack. Returns the depth of the outermost such pair, or undefined if there is none.
   */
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

  /**
   * The level of the stack at which these two objects are being compared with each other under the same rules
   * (`place`). If there is no such level, it returns one that has either object on the same side, or else undefined.
   */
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
