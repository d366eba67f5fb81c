import { type Matcher, print } from '../../index'
import { aListOf, isSpelledOut } from '../arguments'
import { aDictionary, anOwner, type Dictionary, judgeAll, judgeProperties, withExtraKeys } from '../dictionary'
import { findAnyItem, judgeList } from '../equality'
import { accepting, aValue, defineBuiltIn, describeItems, isAsymmetric } from '../internals'
import { judgeEntries, type OwnEntry } from '../own-entries'
import { ENTRY_LIST_SLIPS, ENTRY_SLIPS } from '../slips'

/** A key and its value. `Shape` is the type of the object that has the key, if the test gives that type. */
export type KeyAndValue<Shape> = readonly [key: keyof Shape | PropertyKey, value: unknown]

const isEntry = (entry: unknown): entry is OwnEntry => Array.isArray(entry) && isSpelledOut(entry[0])

const someEntries = aListOf('[key, value] pairs', isEntry)

/** Passes for an object with that own key, and that value under it. */
export const toContainEntry: <Shape = unknown>(entry: KeyAndValue<Shape>) => Matcher = defineBuiltIn({
  name: 'toContainEntry',
  args: [accepting('a [key, value] pair', (entry): entry is OwnEntry => isEntry(aValue(entry)))],
  prerequisite: anOwner,
  match: (actual: Dictionary, entry: OwnEntry) => judgeProperties(actual, (owner) => judgeEntries(owner, [entry])),
  slips: ENTRY_SLIPS,
  message: (entry) => `have the entry ${print(entry)}`,
})

/** Passes for an object with each of these entries. */
export const toContainEntries: <Shape = unknown>(entries: readonly KeyAndValue<Shape>[]) => Matcher = defineBuiltIn({
  name: 'toContainEntries',
  args: [someEntries],
  prerequisite: anOwner,
  match: (actual: Dictionary, entries: readonly OwnEntry[]) =>
    judgeProperties(actual, (owner) => judgeEntries(owner, entries)),
  slips: ENTRY_LIST_SLIPS,
  message: (entries) => `have each of the entries ${describeItems(entries)}`,
})

/** Passes for an object with each of these entries, and no more keys than that. */
export const toContainAllEntries: <Shape = unknown>(entries: readonly KeyAndValue<Shape>[]) => Matcher = defineBuiltIn({
  name: 'toContainAllEntries',
  args: [someEntries],
  prerequisite: aDictionary,
  match(actual: Dictionary, entries: readonly OwnEntry[]) {
    const answer = judgeAll(actual, entries, (owner) => judgeEntries(owner, entries))
    return withExtraKeys(answer, actual, () => entries.map(([key]) => key))
  },
  slips: ENTRY_LIST_SLIPS,
  message: (entries) => `have exactly the entries ${describeItems(entries)}`,
})

/** Passes for an object with at least one of these entries. */
export const toContainAnyEntries: <Shape = unknown>(entries: readonly KeyAndValue<Shape>[]) => Matcher = defineBuiltIn({
  name: 'toContainAnyEntries',
  args: [aListOf('[key, value] pairs', (entry) => Array.isArray(entry) || isAsymmetric(entry))],
  prerequisite: aDictionary,
  match: (actual: Dictionary, entries: readonly OwnEntry[]) =>
    judgeProperties(actual, (owner) =>
      judgeList('its list of entries', Object.entries(owner), (list) => findAnyItem(list, entries)),
    ),
  slips: ENTRY_LIST_SLIPS,
  message: (entries) => `have one of the entries ${describeItems(entries)}`,
})
