// A slip is a mistake that makes a test check the wrong thing. These are the slips that many matchers share. A
// definition lists the ones that apply to it in its `slips` option.

import { WRAP_BARE_VALUE, withMatchersMeant } from '../core/bare-values'
import type { Slip } from '../core/definitions/engine'
import { unlessLikelyIntent } from '../core/definitions/follow-up'
import type { Answer } from '../core/matcher-types'
import { isArray } from '../runtime/intrinsics'
import { isObject, isPropertyKey } from '../values/guards'
import { isBinary } from '../values/kinds'
import { parsePath } from '../values/paths/parse'
import { jsonContainerIn } from './general/path-slips'

/** The test gave a bare class or RegExp where it meant a matcher, as in `contain(Dog)` for `contain(beKindOf(Dog))`. */
export const bareValue: Slip = (actual, given, testWith) => {
  const meant = withMatchersMeant(given, actual)
  return meant && { candidates: [actual], test: testWith(meant), advice: WRAP_BARE_VALUE }
}

/**
 * Makes a mismatch invalid if a bare class or RegExp in `expected` would match as a matcher. It does the job of
 * `bareValue` for a matcher that cannot be run twice, because it calls a function or reads a stream. `found` is the
 * value that the matcher got from its subject, and that did not match `expected`.
 */
export function unlessBareValue(answer: Answer, subject: unknown, found: unknown, expected: unknown): Answer {
  return unlessLikelyIntent(answer, subject, (status) => {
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

/**
 * Like `unparsedJson`, for `contain` and its like. It applies only to bytes, and not if numbers or bytes are sought,
 * since those searches make sense without parsing.
 */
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
