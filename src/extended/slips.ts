// The slips that can be made with the methods on keys, values and entries.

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

/** Finds what is sought among the arguments of a method. */
type SoughtIn = (given: readonly unknown[]) => readonly Sought[]

const USE_HAVE_KEY = 'a RegExp is no key, and as a pattern it would match one; write toHaveKey(matchPattern(…))'

const wildcard =
  (soughtIn: SoughtIn): Slip =>
  (actual, given) => {
    const paths = soughtIn(given).filter(([key]) => wildcardPathOf(key))
    const test = (path: unknown): Work => judge(checkFor(haveProperty(...(path as [string]))), actual)
    return { candidates: paths, test, advice: USE_HAVE_PROPERTY }
  }

/** jest-extended turns a RegExp into the text of a key, such as '/token/'. */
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

/** For a method that takes a list of such pairs, among which a matcher may stand for a whole pair. */
export const ENTRY_LIST_SLIPS: readonly Slip[] = [
  ...slipsWith((given) => given.flat().filter(Array.isArray) as unknown as Sought[]),
  bareValue,
]

export const VALUE_SLIPS: readonly Slip[] = [unparsedBytes, bareValue]
