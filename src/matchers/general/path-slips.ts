// Ways in which a check on a path looks in the wrong place. Each is refused only if looking in the right place matches.

import { orSecondReading } from '../../compare/second-readings'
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

/** Looks only at the two ends, so that a large text which is not JSON costs nothing. */
function mayBeJsonContainer(value: unknown): boolean {
  if (typeof value !== 'string' && !isBinary(value)) return false
  const whole = typeof value === 'string' ? value : bytesOf(value)
  const ends = [whole.slice(0, SEARCHED_AT_EACH_END), whole.slice(-SEARCHED_AT_EACH_END)]
  return JSON_CONTAINER.test(ends.map((end) => (typeof end === 'string' ? end : newUtf8Decoder().decode(end))).join(''))
}

/** The object or array that a text, or its bytes, parses to. Undefined for any other value. */
export const jsonContainerIn = (value: unknown): unknown =>
  mayBeJsonContainer(value) ? parseJson(textOrDecoded(value) ?? '') : undefined

/** The same verdict, unless the subject is JSON text or its bytes, and the test would match what that parses to. */
export function unlessMeantForJson(work: Work, actual: unknown, test: (parsed: unknown) => Work): Work {
  return orSecondReading(work, () => {
    const parsed = jsonContainerIn(actual)
    return parsed === undefined ? undefined : { candidates: [parsed], test, advice: USE_MATCH_JSON }
  })
}

/** The same verdict, unless the path led to the count of a query or a Map, and its entry named `size` would match. */
export function unlessMeantForEntry(work: Work, { owner, path }: Lookup, test: (value: unknown) => Work): Work {
  if (path.at(-1) !== 'size') return work
  return orSecondReading(work, () => {
    const entry = entryBehindSize(owner, 'size')
    return entry && { candidates: [entry.value], test, advice: USE_HAVE_ENTRY }
  })
}

/** The same verdict, unless the key has a wildcard, and a search along it would find a value that passes the test. */
export function unlessMeantAsSearch(work: Work, actual: unknown, key: unknown, test: (value: unknown) => Work): Work {
  return orSecondReading(work, () => {
    const path = isNamed(actual) ? wildcardPathOf(key) : undefined
    if (!path) return undefined
    const search = (): Work => searchAlong(actual, path, ({ value }) => test(value))
    return { candidates: [actual], test: search, advice: USE_HAVE_PROPERTY }
  })
}
