// A slip is a call that looks right and can never match, such as a bare RegExp where a string is compared by equality.
// As a mismatch it would always pass under `.not`. So it is invalid, with advice on what to write.

import { MATCH, type Outcome } from '../outcome/outcome'
import { currentRun, isNamed } from '../outcome/run'
import { mistake, type Verdict } from '../outcome/verdict'
import { andThen, type Work } from '../outcome/work'
import { isView } from '../runtime/intrinsics'
import { isClass } from '../values/classes'
import { isAsymmetric, isFunction, isNativePromise, isNil, isRegExp, isResponse, isThenable } from '../values/guards'
import { isBinary } from '../values/kinds'
import { isMock } from '../values/mocks'

const USE_PATTERN = mistake('a RegExp is compared as a value here; to test text, wrap it in matchPattern')
const USE_SATISFY = mistake('a function is compared as a value here; to call it, wrap it in satisfy')
const DECODE = mistake('a string is never among bytes; decode them first, as with toString() or a TextDecoder')
const GIVE_AS_SUBLIST = mistake(
  'bytes are never one item among bytes; give one run of them to contain, startWith or endWith',
)
export const FORGOTTEN_AWAIT: Verdict = mistake('it is a promise; await it first, or use .resolves')

/**
 * Whether a function was written inline, as in `{ age: (age) => age > 17 }`. Such a function was probably meant to be
 * called. It has no name, or only the name of its key.
 */
function isInlineFunction(value: unknown, key?: PropertyKey): boolean {
  if (isAsymmetric(value) || isClass(value) || !isFunction(value)) return false
  const { name } = value
  return (name === '' || name === key) && !isMock(value, { evenIfUnreadable: true })
}

/** An invalid verdict if a RegExp or an inline function is compared with a value that it could never equal. */
export function slipAgainst(actual: unknown, expected: unknown, key?: PropertyKey): Verdict | undefined {
  if (typeof actual === 'string' && isRegExp(expected)) return USE_PATTERN
  return isInlineFunction(expected, key) && !isNil(actual) && !isFunction(actual) ? USE_SATISFY : undefined
}

/** An invalid verdict if a sought value could never be one of the items, as with a string among bytes. */
export function slipAmong(items: ArrayLike<unknown>, sought: readonly unknown[]): Verdict | undefined {
  if (isView(items) && sought.some((value) => typeof value === 'string')) return DECODE
  if (isView(items) && sought.some(isBinary)) return GIVE_AS_SUBLIST
  const holdsNo = (test: (item: unknown) => boolean): boolean =>
    items.length > 0 && !Array.prototype.some.call(items, test)
  if (sought.some(isRegExp) && holdsNo(isRegExp)) return USE_PATTERN
  return sought.some((value) => isInlineFunction(value)) && holdsNo(isFunction) ? USE_SATISFY : undefined
}

/** Whether a value is a native promise and the whole subject, so that an `await` was probably forgotten. */
export const isForgottenAwait = (actual: unknown): boolean => isNativePromise(actual) && actual === currentRun().subject

/** An invalid verdict if the subject is a promise, and none of the expected values could equal a promise. */
export function forgottenAwaitAgainst(actual: unknown, values: readonly unknown[]): Verdict | undefined {
  const couldMatch = (value: unknown): boolean => isThenable(value) || isAsymmetric(value)
  return isForgottenAwait(actual) && !values.some(couldMatch) && !values.every(isNil) ? FORGOTTEN_AWAIT : undefined
}

/**
 * An invalid verdict for a forgotten `await`, if the subject is a promise and the text being checked is '[object
 * Promise]'. That text says nothing about the promise's value.
 */
export const forgottenAwaitAsText = (actual: unknown, text: string): Verdict | undefined =>
  isForgottenAwait(actual) && text === '[object Promise]' ? FORGOTTEN_AWAIT : undefined

/**
 * The outcome of the work. A mismatch becomes invalid if the subject is a promise that was probably meant to be
 * awaited.
 */
export function orForgottenAwait(work: Work, actual: unknown, values: readonly unknown[]): Work {
  return work === MATCH || !isForgottenAwait(actual) ? work : orSlip(work, () => forgottenAwaitAgainst(actual, values))
}

/**
 * The outcome of the work. After a mismatch it calls `findSlip`, which looks for a mistake in the test, such as a
 * forgotten `await`. If `findSlip` returns an outcome, that replaces the mismatch.
 */
export function orSlip(work: Work, findSlip: () => Outcome | undefined): Work {
  return andThen(work, (outcome) => (outcome.status === 'mismatch' ? (findSlip() ?? outcome) : outcome))
}

const BODY_WAS_MEANT = mistake(
  'a Response has no such key; to check its body, use matchResponse, or give expect what await response.json() gives',
)

/**
 * Call it when the object `owner` lacks a key that the test asked for. If `owner` is the subject and a Response, the
 * test probably meant to check its body. It then returns an invalid verdict that says so.
 */
export const slipOfResponse = (owner: unknown): Verdict | undefined =>
  owner === currentRun().subject && isResponse(owner) && isNamed(owner) ? BODY_WAS_MEANT : undefined

export const OPTIONAL_ON_ENTRY: Verdict = mistake(
  'it is an entry and not a property, so optional would pass whatever it holds; use haveEntries',
)
