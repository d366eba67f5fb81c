import { invalid, type Matcher, mismatch, print, type Verdict } from '../../index'
import { aCount } from '../arguments'
import { classifier, otherKind } from '../classifier'
import { isNonArray, whyNotEmpty } from '../dictionary'
import { anySubject, defineBuiltIn, isDate, isFunction, isKindOf } from '../internals'

const isValidDate = (actual: unknown): boolean | Verdict =>
  isDate(actual) ? !Number.isNaN(actual.getTime()) || mismatch('it is an invalid Date') : otherKind(actual)

function hasNoKeys(actual: unknown): boolean | Verdict {
  if (!isNonArray(actual)) return otherKind(actual)
  const [key] = Object.keys(actual)
  if (key !== undefined) return mismatch(() => `it has the key ${print(key)}`)
  const advice = whyNotEmpty(actual)
  return advice ? invalid(advice) : true
}

/** Passes for an array. */
export const toBeArray: () => Matcher = classifier(
  'toBeArray',
  'be an array',
  (actual) => Array.isArray(actual) || otherKind(actual),
)

/** Passes for a bigint. */
export const toBeBigInt: () => Matcher = classifier(
  'toBeBigInt',
  'be a bigint',
  (actual) => typeof actual === 'bigint' || otherKind(actual),
)

/** Passes for a boolean, boxed or not. */
export const toBeBoolean: () => Matcher = classifier(
  'toBeBoolean',
  'be a boolean',
  (actual) => isKindOf(actual, Boolean) || otherKind(actual),
)

/** Passes for a valid Date. */
export const toBeDate: () => Matcher = classifier('toBeDate', 'be a valid Date', isValidDate)

/** Passes for a valid Date. */
export const toBeValidDate: () => Matcher = classifier('toBeValidDate', 'be a valid Date', isValidDate)

/** Passes for a function or a class. */
export const toBeFunction: () => Matcher = classifier(
  'toBeFunction',
  'be a function',
  (actual) => isFunction(actual) || otherKind(actual),
)

/** Passes for a number, NaN included. */
export const toBeNumber: () => Matcher = classifier(
  'toBeNumber',
  'be a number',
  (actual) => typeof actual === 'number' || otherKind(actual),
)

/** Passes for an object that is no array. */
export const toBeObject: () => Matcher = classifier(
  'toBeObject',
  'be an object that is no array',
  (actual) => isNonArray(actual) || otherKind(actual),
)

/** Passes for an object that is no array and has no own enumerable string key. */
export const toBeEmptyObject: () => Matcher = classifier('toBeEmptyObject', 'be an object with no keys', hasNoKeys)

/** Passes for a string, boxed or not. */
export const toBeString: () => Matcher = classifier(
  'toBeString',
  'be a string',
  (actual) => isKindOf(actual, String) || otherKind(actual),
)

/** Passes for a symbol. */
export const toBeSymbol: () => Matcher = classifier(
  'toBeSymbol',
  'be a symbol',
  (actual) => typeof actual === 'symbol' || otherKind(actual),
)

/** Passes for an object that can get new members. */
export const toBeExtensible: () => Matcher = classifier('toBeExtensible', 'be extensible', Object.isExtensible)

/** Passes for a frozen object, or a primitive. */
export const toBeFrozen: () => Matcher = classifier('toBeFrozen', 'be frozen', Object.isFrozen)

/** Passes for a sealed object, or a primitive. */
export const toBeSealed: () => Matcher = classifier('toBeSealed', 'be sealed', Object.isSealed)

/** Passes for a string that `Date.parse` can read. */
export const toBeDateString: () => Matcher = classifier(
  'toBeDateString',
  'be a string that Date.parse can read',
  (actual) => (typeof actual === 'string' ? !Number.isNaN(Date.parse(actual)) : otherKind(actual)),
)

/** Passes for a string that starts with a colour such as `#f80` or `#ff8800`. */
export const toBeHexadecimal: () => Matcher = classifier(
  'toBeHexadecimal',
  'be a colour such as #f80 or #ff8800',
  (actual) => (typeof actual === 'string' ? /^#([\da-f]{3}){1,2}\b/i.test(actual) : otherKind(actual)),
)

/** Passes for an array of that length. */
export const toBeArrayOfSize: (size: number) => Matcher = defineBuiltIn({
  name: 'toBeArrayOfSize',
  args: [aCount],
  prerequisite: anySubject,
  match(actual: unknown, size: number) {
    if (!Array.isArray(actual)) return otherKind(actual)
    return actual.length === size || mismatch(() => `its length is ${actual.length}`)
  },
  message: (size) => `be an array of length ${size}`,
})
