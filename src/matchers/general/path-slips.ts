// A check on a path can look in the wrong place, as in JSON text that was never parsed. Each function here turns such a
// mismatch into an invalid verdict, but only if looking in the right place would match.

import { orLikelyIntent } from '../../compare/likely-intent'
import { isNamed } from '../../outcome/run'
import type { Work } from '../../outcome/work'
import { bytesOf, parseJson, textOrDecoded } from '../../values/json'
import { isBinary } from '../../values/kinds'
import type { Lookup } from '../../values/paths/look-up'
import { entryBehindSize } from '../../values/paths/look-up'
import { newUtf8Decoder } from '../../values/text-decoder'
import { searchAlong, wildcardPathOf } from './wildcard-search'

const USE_MATCH_JSON =
  'it is JSON text, and what it parses to has that property; write matchJson(haveProperty(…)), or parse it first'
const USE_HAVE_ENTRY = 'size is the number of its entries here, and the entry named size does match; use haveEntry'
export const USE_HAVE_PROPERTY = '* and ** are ordinary keys here, and as wildcards they would match; use haveProperty'

const SEARCHED_AT_EACH_END = 100
const JSON_CONTAINER = /^\ufeff?\s*[[{].*[\]}]\s*$/s

/**
 * Whether a text or bytes may be a JSON object or array. It looks only at the two ends, so a large text costs nothing.
 */
function mayBeJsonContainer(value: unknown): boolean {
  if (typeof value !== 'string' && !isBinary(value)) return false
  const whole = typeof value === 'string' ? value : bytesOf(value)
  const ends = [whole.slice(0, SEARCHED_AT_EACH_END), whole.slice(-SEARCHED_AT_EACH_END)]
  return JSON_CONTAINER.test(ends.map((end) => (typeof end === 'string' ? end : newUtf8Decoder().decode(end))).join(''))
}

/** The object or array that a text, or its bytes, parses to. Undefined for any other value. */
export const jsonContainerIn = (value: unknown): unknown =>
  mayBeJsonContainer(value) ? parseJson(textOrDecoded(value) ?? '') : undefined

/** Makes a mismatch invalid if the subject is JSON text or bytes, and `test` matches the parsed value. */
export function unlessMeantForJson(work: Work, actual: unknown, test: (parsed: unknown) => Work): Work {
  return orLikelyIntent(work, () => {
    const parsed = jsonContainerIn(actual)
    return parsed === undefined ? undefined : { candidates: [parsed], test, advice: USE_MATCH_JSON }
  })
}

/**
 * Makes a mismatch invalid if the path found the `size` property of a Map or the like, and `test` matches its entry
 * named 'size'.
 */
export function unlessMeantForEntry(work: Work, { owner, path }: Lookup, test: (value: unknown) => Work): Work {
  if (path.at(-1) !== 'size') return work
  return orLikelyIntent(work, () => {
    const entry = entryBehindSize(owner, 'size')
    return entry && { candidates: [entry.value], test, advice: USE_HAVE_ENTRY }
  })
}

/** Makes a mismatch invalid if the key has a wildcard, and `test` matches a value that the wildcard would find. */
export function unlessMeantAsSearch(work: Work, actual: unknown, key: unknown, test: (value: unknown) => Work): Work {
  return orLikelyIntent(work, () => {
    const path = isNamed(actual) ? wildcardPathOf(key) : undefined
    if (!path) return undefined
    const search = (): Work => searchAlong(actual, path, ({ value }) => test(value))
    return { candidates: [actual], test: search, advice: USE_HAVE_PROPERTY }
  })
}
