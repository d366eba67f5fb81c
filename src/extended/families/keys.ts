import { type Answer, type Matcher, matched, mismatch, print } from '../../index'
import { aListOf, isSpelledOut } from '../arguments'
import { aDictionary, anOwner, type Dictionary, judgeAll, judgeProperties, withExtraKeys } from '../dictionary'
import { findEachItem, judgeList } from '../equality'
import { accepting, defineBuiltIn, describeItems, followUp, isAsymmetric } from '../internals'
import { describeMembers, hasOwnKey } from '../own-entries'
import { KEY_SLIPS } from '../slips'

const someKeys = aListOf('keys', isSpelledOut)

const describeKeys = (actual: Dictionary): string => `its keys are ${print(Object.keys(actual))}`

const describeLacking = (keys: readonly unknown[]): string => `it lacks ${print(keys.length === 1 ? keys[0] : keys)}`

function judgeKeys(actual: Dictionary, keys: readonly unknown[]): Answer {
  const lacking = keys.filter((key) => !hasOwnKey(actual, key))
  const lacks = (): string => `${describeLacking(lacking)}; ${describeKeys(actual)}`
  return lacking.length === 0 ? matched(() => describeMembers(actual, keys)) : mismatch(lacks)
}

function judgeAnyKey(actual: Dictionary, keys: readonly unknown[]): Answer {
  const index = keys.findIndex((key) => hasOwnKey(actual, key))
  return index < 0 ? mismatch(() => describeKeys(actual)) : matched(() => describeMembers(actual, [keys[index]]))
}

/** Whether each expected key, which may be a matcher, is among the own keys. */
function findEachKey(own: readonly unknown[], keys: readonly unknown[]): Answer {
  const found = judgeList('its list of keys', own, (list) => findEachItem(list, keys))
  if (keys.some(isAsymmetric)) return found
  const lacking = (): unknown[] => {
    const present = new Set(own)
    return keys.filter((key) => !present.has(key))
  }
  return followUp(found, (status) => (status === 'mismatch' ? mismatch(() => describeLacking(lacking())) : undefined))
}

/** Passes for an object with that own key. */
export const toContainKey: (key: PropertyKey) => Matcher = defineBuiltIn({
  name: 'toContainKey',
  args: [accepting('a key', (key): key is PropertyKey => isSpelledOut(key))],
  prerequisite: aDictionary,
  match: (actual: Dictionary, key: PropertyKey) => judgeProperties(actual, (owner) => judgeKeys(owner, [key])),
  slips: KEY_SLIPS,
  message: (key) => `have the own key ${print(key)}`,
})

/** Passes for an object with each of these own keys. */
export const toContainKeys: <Shape = unknown>(keys: readonly (keyof Shape | string)[]) => Matcher = defineBuiltIn({
  name: 'toContainKeys',
  args: [someKeys],
  prerequisite: anOwner,
  match: (actual: Dictionary, keys: readonly unknown[]) => judgeProperties(actual, (owner) => judgeKeys(owner, keys)),
  slips: KEY_SLIPS,
  message: (keys) => `have the own keys ${describeItems(keys)}`,
})

/** Passes for an object with at least one of these own keys. */
export const toContainAnyKeys: <Shape = unknown>(keys: readonly (keyof Shape | string)[]) => Matcher = defineBuiltIn({
  name: 'toContainAnyKeys',
  args: [someKeys],
  prerequisite: anOwner,
  match: (actual: Dictionary, keys: readonly unknown[]) => judgeProperties(actual, (owner) => judgeAnyKey(owner, keys)),
  slips: KEY_SLIPS,
  message: (keys) => `have one of the own keys ${describeItems(keys)}`,
})

/** Passes for an object with each of these own keys, and no more keys than that. */
export const toContainAllKeys: <Shape = unknown>(keys: readonly (keyof Shape | string)[]) => Matcher = defineBuiltIn({
  name: 'toContainAllKeys',
  args: [aListOf('strings or matchers', (key) => typeof key === 'string' || isAsymmetric(key))],
  prerequisite: aDictionary,
  match(actual: Dictionary, keys: readonly unknown[]) {
    const findEach = (owner: Dictionary): Answer => findEachKey(Object.keys(owner), keys)
    return withExtraKeys(judgeAll(actual, keys, findEach), actual, () => keys)
  },
  slips: KEY_SLIPS,
  message: (keys) => `have exactly the own keys ${describeItems(keys)}`,
})
