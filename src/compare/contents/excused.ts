// With `ignorePaths: ['id']`, two objects may differ in `id`. Their `toString()` results may then differ too, because
// they contain the id. This file decides whether two such texts differ only by values that were allowed to differ.

import { type Outcome, partsOf, type Sides } from '../../outcome/outcome'
import { explaining } from '../../outcome/run'
import { finish } from '../../outcome/work'
import { firstDifference } from '../../print/strings'
import { max, min, stringKeys } from '../../runtime/intrinsics'
import { isDate, isNil, type Members } from '../../values/guards'
import { type Accessor, ask, isValue } from '../../values/state/accessor'
import type { Comparer } from '../comparer'
import { hasAllowances, type Place, WHOLE } from '../place'

/**
 * At most this many of the differences that an option allows are collected. If two texts differ by an allowed value
 * that was not collected, they are a mismatch.
 */
const MAX_VISITS = 1_000

function leavesOf(root: Outcome): Sides[] {
  const leaves: Sides[] = []
  const pending = [root]
  for (let visits = 0; visits < min(pending.length, MAX_VISITS); visits++) {
    const outcome = pending[visits] as Outcome
    const parts = typeof outcome.parts === 'function' ? [] : partsOf(outcome)
    if (parts.length === 0) leaves.push(outcome.sides ?? {})
    for (const part of parts) pending.push(part.outcome)
  }
  return leaves
}

/**
 * The pairs of values that differ between two objects, and that only matched because of an option such as
 * `ignorePaths`.
 */
export function excusedPairs(
  comparer: Comparer,
  actual: Members,
  expected: Members,
  accessors: readonly Accessor[],
  place: Place,
): Sides[] {
  if (!hasAllowances(place)) return []
  const getters = accessors.filter(({ isGetter }) => isGetter)
  const membersOf = (value: Members): object =>
    Object.fromEntries([
      ...stringKeys(value).map((key) => [key, value[key]]),
      ...getters.map((getter) => {
        const reply = ask(value, getter)
        return [getter.name, isValue(reply) ? reply.value : undefined]
      }),
    ])
  const outcome = explaining(() => finish(comparer.attempt(membersOf(actual), membersOf(expected), WHOLE, true)))
  return outcome.status === 'mismatch' ? leavesOf(outcome) : []
}

/** The ways in which a text may show a value. */
function textsOf(value: unknown): string[] {
  if (isDate(value)) return [value.toJSON(), value.getTime(), value].map(String)
  if (isNil(value)) return [String(value), '']
  try {
    return [String(value)]
  } catch {
    return []
  }
}

/**
 * Checks whether two texts differ at `index` because they contain the pair's two values. If so, it returns where those
 * values end.
 */
function endsOfPair(left: string, right: string, index: number, pair: Sides): [number, number] | undefined {
  for (const actual of textsOf(pair.actual)) {
    for (const expected of textsOf(pair.expected).filter((text) => text !== actual)) {
      for (let start = max(0, index - min(actual.length, expected.length)); start <= index; start++) {
        if (left.startsWith(actual, start) && right.startsWith(expected, start))
          return [start + actual.length, start + expected.length]
      }
    }
  }
  return undefined
}

/** Whether two texts are the same apart from these pairs of values. Each pair may explain only one difference. */
export function differOnlyBy(actual: string, expected: string, pairs: readonly Sides[]): boolean {
  if (actual === expected) return true
  const index = firstDifference(actual, expected)
  for (const pair of pairs) {
    const ends = endsOfPair(actual, expected, index, pair)
    const others = (): Sides[] => pairs.filter((other) => other !== pair)
    if (ends) return differOnlyBy(actual.slice(ends[0]), expected.slice(ends[1]), others())
  }
  return false
}
