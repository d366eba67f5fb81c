// A RegExp or a class in an expected value is compared as a value, where the test often meant it as a matcher.

import { searchText } from '../compare/text'
import { decided, MISMATCH } from '../outcome/outcome'
import { print } from '../print/print'
import { isArray, NativeMap } from '../runtime/intrinsics'
import { isClass, isKindOf } from '../values/classes'
import { isAsymmetric, isFunction, isOptional, isPlainObject, isRegExp } from '../values/guards'
import { holds, objectsStoredIn } from '../values/holds'
import { isMock } from '../values/mocks'
import type { Check } from './check'
import { toMatcher } from './matcher'

export const WRAP_BARE_VALUE =
  'a RegExp or a class is compared as a value here, and as a matcher it would match; wrap it in matchPattern or beKindOf, or in equal if you mean the value'

/** An expected value that is written out in a test is no deeper than this. */
const MAX_DEPTH = 10
/**
 * The search for a RegExp or a class gives up after this many objects, if it has found none. Walking all of a large
 * list would slow its failure down.
 */
const MAX_FRUITLESS = 10_000

const isBareClass = (value: unknown): boolean => isClass(value) && !isMock(value)

function matcherFor(value: unknown): unknown {
  const test: Check['test'] = (actual) => {
    if (isRegExp(value)) return typeof actual === 'string' ? searchText(actual, value) : MISMATCH
    return decided(isClass(value) && !isClass(actual) && isKindOf(actual, value), '')
  }
  return toMatcher({ test, phrase: () => `match ${print(value)}`, label: () => print(value) })
}

/** A copy of arrays and plain objects with some values replaced by matchers. What holds none of them is not copied. */
function withMatchers(root: unknown, isMeantAsMatcher: (value: unknown) => boolean): unknown {
  const copies = new NativeMap<unknown, unknown>()
  let hasFoundAny = false
  function copyOf(value: unknown, depth: number): unknown {
    if (!hasFoundAny && copies.size > MAX_FRUITLESS) return value
    if (isMeantAsMatcher(value)) {
      hasFoundAny = true
      return matcherFor(value)
    }
    if (!(isArray(value) || isPlainObject(value)) || isAsymmetric(value) || isOptional(value)) return value
    if (depth > MAX_DEPTH || copies.has(value)) return copies.get(value) ?? value
    copies.set(value, value)
    const changes = objectsStoredIn(value).flatMap(([key, inner]) => {
      const copy = copyOf(inner, depth + 1)
      return Object.is(copy, inner) ? [] : [[key, copy]]
    })
    if (changes.length > 0)
      copies.set(value, Object.assign(isArray(value) ? [...value] : { ...value }, Object.fromEntries(changes)))
    return copies.get(value)
  }
  return copyOf(root, 0)
}

/**
 * The expected value as it may have been meant: each RegExp tests a string, and each class tests for an instance.
 * Undefined if it has neither. If the subject itself holds RegExps, or classes, those are surely meant as values.
 *
 * A function is never called to see whether it was meant as a predicate, since it may be a callback with side effects.
 */
export function withMatchersMeant<Expected>(expected: Expected, actual: unknown): Expected | undefined {
  let holdsRegExp: boolean | undefined
  let holdsClass: boolean | undefined
  function isMeantAsMatcher(value: unknown): boolean {
    if (isRegExp(value)) {
      holdsRegExp ??= holds(actual, isRegExp)
      return !holdsRegExp
    }
    if (!isBareClass(value)) return false
    holdsClass ??= holds(actual, isBareClass)
    return !holdsClass
  }
  try {
    const meant = withMatchers(expected, isMeantAsMatcher)
    return Object.is(meant, expected) ? undefined : (meant as Expected)
  } catch {
    // A value that throws when it is read is no evidence of a mistake in the test.
    return undefined
  }
}

/** Whether an expected value has a RegExp, a class or another function that no matcher wraps. */
export const holdsBareValue = (expected: unknown): boolean =>
  !Object.is(
    withMatchers(expected, (value) => isRegExp(value) || (isFunction(value) && !isAsymmetric(value))),
    expected,
  )
