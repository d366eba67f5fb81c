// The slips that many matchers share. A definition lists those that can be made with it, in its option `slips`.

import { WRAP_BARE_VALUE, withMatchersMeant } from '../core/bare-values'
import type { Slip } from '../core/definitions/engine'
import { unlessSecondReading } from '../core/definitions/follow-up'
import type { Answer } from '../core/matcher-types'
import { isArray } from '../runtime/intrinsics'
import { isObject, isPropertyKey } from '../values/guards'
import { isBinary } from '../values/kinds'
import { parsePath } from '../values/paths/parse'
import { jsonContainerIn } from './general/path-slips'

/** `contain(Dog)` for `contain(beKindOf(Dog))`, or `contain({ id: /^u-/ })` for one with `matchPattern`. */
export const bareValue: Slip = (actual, given, testWith) => {
  const meant = withMatchersMeant(given, actual)
  return meant && { candidates: [actual], test: testWith(meant), advice: WRAP_BARE_VALUE }
}

/**
 * As `bareValue`, for a matcher that must not be applied twice, as it calls a function or reads a stream. `found` is what it
 * got from its subject, and has compared with `expected`.
 */
export function unlessBareValue(answer: Answer, subject: unknown, found: unknown, expected: unknown): Answer {
  return unlessSecondReading(answer, subject, (status) => {
    const condition = status === 'mismatch' ? withMatchersMeant(expected, found) : undefined
    return condition === undefined ? undefined : { candidates: [found], condition, advice: WRAP_BARE_VALUE }
  })
}

const PARSE_IT =
  'it is JSON that has not been parsed, and what it parses to would match; parse it first, or use matchJson'

/** The subject is JSON, as text or as bytes, and the check was meant for what that parses to. */
export const unparsedJson: Slip = (actual, given, testWith) => {
  const parsed = jsonContainerIn(actual)
  return parsed === undefined ? undefined : { candidates: [parsed], test: testWith(given), advice: PARSE_IT }
}

/** As `unparsedJson`, for a search among items. A test may rightly seek a substring in text, and numbers or bytes in bytes. */
export const unparsedBytes: Slip = (actual, given, testWith) =>
  isBinary(actual) && !given.flat().some((sought) => typeof sought === 'number' || isBinary(sought))
    ? unparsedJson(actual, given, testWith)
    : undefined

const ASK_ITS_ITEMS =
  "it is an array, and one of its items would match; to ask about any item, write a path such as haveProperty('[*].id')"

/** Whether a key, or the start of a path, is an index or a property that an array has. */
function isAboutArray(name: unknown): boolean {
  if (typeof name !== 'string') return isPropertyKey(name) && (typeof name === 'number' || name in [])
  const first = parsePath(name).steps.find(({ key }) => key !== '')?.key ?? name
  return /^\d+$/.test(first) || first in []
}

/** An array was asked for keys that one of its items has. `keysIn` finds those keys among the arguments. */
export const listForItem =
  (keysIn: (given: readonly unknown[]) => readonly unknown[]): Slip =>
  (actual, given, testWith) =>
    isArray(actual) && !keysIn(given).some((key) => isAboutArray(key) || (isPropertyKey(key) && key in actual))
      ? { candidates: actual.filter(isObject), test: testWith(given), advice: ASK_ITS_ITEMS }
      : undefined
