// What the methods on keys, values and entries share. Like jest-extended's, they see only an object's own properties.

import { type Answer, allParts, invalid, mismatch, print, withFacts } from '../index'
import {
  followUp,
  hasEntries,
  isAsymmetric,
  isFunction,
  isHeaders,
  isKindOf,
  isObject,
  only,
  type Prerequisite,
  slipOfResponse,
  someLines,
} from './internals'

export type Dictionary = Record<string, unknown>

export const isNonArray = (actual: unknown): actual is Dictionary => isObject(actual) && !Array.isArray(actual)

export const aDictionary: Prerequisite<Dictionary> = only(
  isNonArray,
  'only an object that is no array has keys and values here',
)

/** The prerequisite of the methods whose subject may be an object, and also an array, a string or a function. */
export const anOwner: Prerequisite<Dictionary> = only(
  (actual): actual is Dictionary => isObject(actual) || isFunction(actual) || typeof actual === 'string',
  'only an object or a string has members of its own',
)

const USE_ENTRIES = 'its entries are not its own properties; use toHaveKey, toHaveEntry or haveValue'

/**
 * Advice on what the test should write instead, if the subject keeps its content outside its properties, as a promise
 * or a Map does. Undefined for any other subject.
 */
function adviceFor(actual: unknown): string | undefined {
  if (isKindOf(actual, Promise)) return 'it is a promise; await it first, or use .resolves'
  // The Response of a polyfill has own keys, such as `status`, which a test may rightly ask about.
  const aboutResponse = slipOfResponse(actual)
  if (aboutResponse && Object.keys(actual as object).length === 0) return aboutResponse.reason
  if (isKindOf(actual, Map))
    return 'the entries of a Map are not its own members; use toHaveKey, toHaveEntry or haveValue'
  if (isKindOf(actual, Set)) return 'the items of a Set are not its own members; use contain, as toHaveKey is for a Map'
  return undefined
}

/** The entries of Headers, URLSearchParams or FormData, as an object. A header is found in any letter case. */
function entriesAsObject(collection: ReadonlyMap<unknown, unknown>): Dictionary {
  const entries: Dictionary = Object.fromEntries(collection.entries() as Iterable<[string, unknown]>)
  if (!isHeaders(collection)) return entries
  const asHeader = (key: PropertyKey): string => String(key).toLowerCase()
  return new Proxy(entries, {
    get: (_entries, key) => entries[asHeader(key)],
    getOwnPropertyDescriptor: (_entries, key) => Object.getOwnPropertyDescriptor(entries, asHeader(key)),
  })
}

/**
 * Judges an object by its own properties. Some objects keep their content elsewhere, and a mismatch on one of them
 * would pass under `.not` without checking anything. So the mismatch becomes invalid. That always happens for a
 * promise, a Response, a Map or a Set. For Headers, URLSearchParams or FormData it happens only if the entries would
 * have matched.
 */
export function judgeProperties(actual: Dictionary, judge: (owner: Dictionary) => Answer): Answer {
  const advice = adviceFor(actual)
  if (advice) return followUp(judge(actual), (status) => (status === 'mismatch' ? invalid(advice) : undefined))
  if (!hasEntries(actual)) return judge(actual)
  return followUp(judge(entriesAsObject(actual)), (byEntries) =>
    followUp(judge(actual), (status) =>
      status === 'mismatch' && byEntries === 'match' ? invalid(USE_ENTRIES) : undefined,
    ),
  )
}

/** Why an object with no keys still cannot be called empty. Undefined if it can. */
export function whyNotEmpty(actual: Dictionary): string | undefined {
  if ((actual as { size?: unknown }).size === 0) return undefined
  return adviceFor(actual) ?? (hasEntries(actual) && !actual.entries().next().done ? USE_ENTRIES : undefined)
}

/**
 * For methods such as `toContainAllKeys`, which list all that the subject holds. The subject must have as many keys as
 * `expected` has items. `findEach` says whether each expected key, value or entry was found.
 */
export function judgeAll(
  actual: Dictionary,
  expected: readonly unknown[],
  findEach: (owner: Dictionary) => Answer,
): Answer {
  const advice = expected.length === 0 && Object.keys(actual).length === 0 && whyNotEmpty(actual)
  if (advice) return invalid(advice)
  return judgeProperties(actual, (owner) => {
    const keys = Object.keys(owner)
    const describeCount = (): string =>
      `it has ${keys.length} key${keys.length === 1 ? '' : 's'}, and not ${expected.length}: ${print(keys)}`
    return allParts([keys.length === expected.length || mismatch(describeCount), findEach(owner)])
  })
}

/**
 * Adds an `Extra:` line to a failure, with the subject's keys that the test did not list. The line is left out if an
 * expected key is a matcher, since a matcher may stand for any key.
 */
export function withExtraKeys(answer: Answer, actual: Dictionary, expectedKeys: () => readonly unknown[]): Answer {
  const extra = (): string[] => {
    const expected = expectedKeys()
    const named = new Set(expected.map(String))
    const others = expected.some(isAsymmetric) ? [] : Object.keys(actual).filter((key) => !named.has(key))
    return someLines(others, (key) => `the key ${print(key)}`, 5)
  }
  return withFacts(answer, { Extra: extra })
}
