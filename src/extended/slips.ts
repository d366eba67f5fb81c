// A slip is a mistake that makes a test check the wrong thing, such as a RegExp given as a key. These are the slips
// that can be made with the methods on keys, values and entries.

import { contain, haveProperty, matchPattern } from '../index'
import {
  bareValue,
  checkFor,
  isRegExp,
  judge,
  listForItem,
  type Slip,
  USE_HAVE_PROPERTY,
  unparsedBytes,
  unparsedJson,
  type Work,
  wildcardPathOf,
} from './internals'

/** A key, or a key and its value. */
type Sought = readonly [key: unknown, value?: unknown]

/** Picks, from the arguments of a method, the keys or entries that the method looks for. */
type SoughtIn = (given: readonly unknown[]) => readonly Sought[]

const USE_HAVE_KEY = 'a RegExp is no key, and as a pattern it would match one; write toHaveKey(matchPattern(…))'

const wildcard =
  (soughtIn: SoughtIn): Slip =>
  (actual, given) => {
    const paths = soughtIn(given).filter(([key]) => wildcardPathOf(key))
    const test = (path: unknown): Work => judge(checkFor(haveProperty(...(path as [string]))), actual)
    return { candidates: paths, test, advice: USE_HAVE_PROPERTY }
  }

/**
 * The test gave a RegExp as a key, and meant it as a pattern. jest-extended would turn it into text, and look for a key
 * such as '/token/'.
 */
const patternAsKey =
  (soughtIn: SoughtIn): Slip =>
  (actual, given) => {
    const patterns = soughtIn(given).flatMap(([key]) => (isRegExp(key) ? [key] : []))
    const test = (pattern: unknown): Work =>
      judge(checkFor(contain(matchPattern(pattern as RegExp))), Object.keys(actual as object))
    return { candidates: patterns, test, advice: USE_HAVE_KEY }
  }

const slipsWith = (soughtIn: SoughtIn): Slip[] => [
  unparsedJson,
  listForItem((given) => soughtIn(given).map(([key]) => key)),
  wildcard(soughtIn),
  patternAsKey(soughtIn),
]

/** For a method that takes a key, or a list of keys. */
export const KEY_SLIPS: readonly Slip[] = slipsWith((given) => given.flat().map((key) => [key]))

/** For a method that takes one `[key, value]` pair. */
export const ENTRY_SLIPS: readonly Slip[] = [...slipsWith((given) => given as Sought[]), bareValue]

/** For a method that takes a list of `[key, value]` pairs, among which a matcher may stand for a whole pair. */
export const ENTRY_LIST_SLIPS: readonly Slip[] = [
  ...slipsWith((given) => given.flat().filter(Array.isArray) as unknown as Sought[]),
  bareValue,
]

export const VALUE_SLIPS: readonly Slip[] = [unparsedBytes, bareValue]
