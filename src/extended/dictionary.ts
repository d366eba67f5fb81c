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

/** For the methods that also take an array, a string or a function. */
export const anOwner: Prerequisite<Dictionary> = only(
  (actual): actual is Dictionary => isObject(actual) || isFunction(actual) || typeof actual === 'string',
  'only an object or a string has members of its own',
)

const USE_ENTRIES = 'its entries are not its own properties; use toHaveKey, toHaveEntry or haveValue'

/** What to write for a value whose content is in none of its properties. */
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

/** The entries of Headers, a query or a form as an object. A header is found in any letter case. */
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
 * Judges an object by its properties. A mismatch would pass under `.not`, so it is invalid if the content is somewhere
 * else: always for a promise, a Response, a Map or a Set, and for Headers, a query or a form if its entries would have matched.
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

/** For the methods that ask for every key there is. `findEach` says whether each expected one was found. */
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

/** Adds the keys that were not asked for to a failure. It adds none if an expected key is a matcher, which may stand for any. */
export function withExtraKeys(answer: Answer, actual: Dictionary, expectedKeys: () => readonly unknown[]): Answer {
  const extra = (): string[] => {
    const expected = expectedKeys()
    const named = new Set(expected.map(String))
    const others = expected.some(isAsymmetric) ? [] : Object.keys(actual).filter((key) => !named.has(key))
    return someLines(others, (key) => `the key ${print(key)}`, 5)
  }
  return withFacts(answer, { Extra: extra })
}
