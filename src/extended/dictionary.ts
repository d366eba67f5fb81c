// What the methods on keys, values and entries share. They see only an object's own members.

import { type Answer, allParts, invalid, mismatch, print, withFacts } from '../index'
import {
  followUp,
  isAsymmetric,
  isFunction,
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

/** The same answer, unless nothing was found in a value whose content is in none of its members. */
export function unlessHidden(actual: unknown, answer: Answer, foundNothing = false): Answer {
  const advice = adviceFor(actual)
  if (!advice) return answer
  const isEmpty = (actual as { size?: unknown }).size === 0
  return followUp(answer, (status) =>
    status === 'mismatch' || (foundNothing && !isEmpty) ? invalid(advice) : undefined,
  )
}

/** For the methods that ask for all there is. `answer` says whether each expected one was found. */
export function judgeAll(actual: Dictionary, expected: readonly unknown[], answer: Answer): Answer {
  const keys = Object.keys(actual)
  const counted =
    keys.length === expected.length ||
    mismatch(
      () => `it has ${keys.length} key${keys.length === 1 ? '' : 's'}, and not ${expected.length}: ${print(keys)}`,
    )
  return unlessHidden(actual, allParts([counted, answer]), keys.length === 0)
}

/** Adds the keys that were not asked for to a failure. A matcher among the expected keys might stand for any of them. */
export function withExtraKeys(answer: Answer, actual: Dictionary, expectedKeys: () => readonly unknown[]): Answer {
  const extra = (): string[] => {
    const expected = expectedKeys()
    const named = new Set(expected.map(String))
    const others = expected.some(isAsymmetric) ? [] : Object.keys(actual).filter((key) => !named.has(key))
    return someLines(others, (key) => `the key ${print(key)}`, 5)
  }
  return withFacts(answer, { Extra: extra })
}
