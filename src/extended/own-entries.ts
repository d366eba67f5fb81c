import { type Answer, invalid, matched, print } from '../index'
import { startComparison } from './equality'
import {
  answerFromWork,
  followUp,
  isAsymmetric,
  isNil,
  judgeParts,
  missing,
  printPath,
  someLines,
  toMatcher,
  type Work,
} from './internals'

export type OwnEntry = readonly [key: PropertyKey, value: unknown]

export const hasOwnKey = (owner: unknown, key: unknown): boolean => Object.hasOwn(owner as object, key as PropertyKey)

const asKey = (key: unknown): PropertyKey => (typeof key === 'symbol' || typeof key === 'number' ? key : String(key))

/** Lists the properties that were found, for a failure under `.not`. */
export const describeMembers = (owner: unknown, keys: readonly unknown[]): string[] =>
  someLines(
    keys.map(asKey),
    (key) => `${printPath([key])} is ${print((owner as Record<PropertyKey, unknown>)[key])}`,
    5,
  )

/**
 * Whether a value has each of these entries as an own property. Each property has to equal the expected value in full,
 * so a nested object is not matched partly.
 */
function compareEntries(owner: unknown, entries: readonly OwnEntry[]): Work {
  const walk = startComparison()
  return judgeParts({
    count: entries.length,
    isThorough: true,
    judgeAt(index) {
      const [key, expected] = entries[index] as OwnEntry
      return hasOwnKey(owner, key)
        ? walk.compare((owner as Record<PropertyKey, unknown>)[key], expected)
        : missing(expected)
    },
    pathTo: (index) => [asKey(entries[index]?.[0])],
  })
}

export const judgeEntries = (owner: unknown, entries: readonly OwnEntry[]): Answer =>
  followUp(
    answerFromWork(() => compareEntries(owner, entries)),
    (status) =>
      status === 'match'
        ? matched(() =>
            describeMembers(
              owner,
              entries.map(([key]) => key),
            ),
          )
        : undefined,
  )

const NIL_ITEM = invalid('null and undefined have no members')

/**
 * Turns `{ id: 1 }` into a matcher for any object with that property. `plainParts` tells a search which plain values
 * the matcher needs, so that it can skip most items of a long list.
 */
export function partialOf(partial: unknown): unknown {
  if (isAsymmetric(partial)) return partial
  const entries = Object.entries(partial as object)
  return toMatcher({
    test: (item) => (isNil(item) && entries.length > 0 ? NIL_ITEM : compareEntries(item, entries)),
    phrase: () => `have the members ${print(partial)}`,
    label: () => print(partial),
    plainParts: () => ({ value: Object.fromEntries(entries), isPartial: true }),
  })
}
