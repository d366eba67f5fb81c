// Decides which calls of `toThrow` are ours. The keys that we understand, such as `errorType`, are called labels here.

import { checkIn } from '../../core/brands'
import { isConstructor } from '../../values/classes'
import {
  isAsymmetric,
  isFunction,
  isObject,
  isPlainObject,
  isRegExp,
  isThenable,
  type Members,
} from '../../values/guards'
import { FURTHER_METHODS } from '../tables/method-names.generated'
import { PLAIN_METHODS } from '../tables/plain-methods'
import { replayOf } from './replay'
import type { Route, SharedCall } from './route'

const LABELS = ['errorType', 'specificError', 'message', 'errorHandler']

/** Whether a value is one of our matchers, or an asymmetric form of ours such as `expect.toStartWith('a')`. */
function isOurMatcher(value: unknown): boolean {
  return (
    isAsymmetric(value) &&
    (!!checkIn(value) || [...PLAIN_METHODS, ...FURTHER_METHODS].includes(String(value).replace(/^not\./, '')))
  )
}

/**
 * Whether an object has only labels. A string as `message` alone does not count, since the runner checks that itself.
 */
export function isOnlyLabels(expected: unknown): boolean {
  if (!isPlainObject(expected) || ('errorType' in expected && !isConstructor(expected.errorType))) return false
  // An error may have its own field named `properties`. So that label alone leaves the call to the runner.
  const keys = Object.keys(expected).filter((key) => key !== 'properties')
  const isMisspelt = (key: string): boolean =>
    LABELS.some((label) => label.toLowerCase() === key.toLowerCase()) && isConstructor(expected[key])
  if (!keys.every((key) => LABELS.includes(key) || isMisspelt(key))) return false
  return keys.some((key) => key !== 'message') || isPattern(expected.message)
}

/** For `toThrowError`, one label among any other keys makes the call ours. That way a misspelt label is reported. */
export function hasSomeLabel(expected: unknown): boolean {
  return (
    isPlainObject(expected) &&
    (('errorType' in expected && typeof expected.errorType !== 'string') ||
      'specificError' in expected ||
      'errorHandler' in expected ||
      isRegExp(expected.message))
  )
}

const isPattern = (value: unknown): boolean => isRegExp(value) || isOurMatcher(value)

/** For each label, whether a value shows that the key was meant as that label, and not as a property of the error. */
const MEANT_AS_LABEL: Record<string, (value: unknown) => boolean> = {
  // A circular import leaves a class undefined.
  errorType: (value) => value === undefined || isConstructor(value),
  specificError: () => true,
  errorHandler: (value) => isFunction(value) || isAsymmetric(value),
  message: isPattern,
  properties: isObject,
}

/** The labels of an object that also has other keys, such as `code`. Who gets such a call depends on what is thrown. */
export function labelsAmongOtherKeys(expected: unknown): string[] {
  try {
    if (!isPlainObject(expected) || isAsymmetric(expected) || isOnlyLabels(expected)) return []
    return Object.keys(MEANT_AS_LABEL).filter((label) => label in expected && MEANT_AS_LABEL[label]?.(expected[label]))
  } catch {
    // An object that throws when it is read stays with the runner.
    return []
  }
}

/** Whether the thrown value has a property of a label's name. If so, the test may mean that property. */
function hasMemberNamed(thrown: unknown, label: string): boolean {
  // Every error has a message, but none has a RegExp or a matcher as one.
  if (label === 'message') return isObject(thrown) && isPattern(thrown.message)
  return label in Object(thrown ?? 0)
}

/**
 * Moves the keys that are not labels, such as `code`, into `properties`. A key that is in both places is left, to be
 * refused.
 */
function asLabels(expected: Members): Members {
  const { properties = {} } = expected
  if (!isPlainObject(properties)) return expected
  const isMember = ([key]: [string, unknown]): boolean =>
    !LABELS.includes(key) && key !== 'properties' && !(key in properties)
  const entries = Object.entries(expected)
  const members = entries.filter(isMember)
  if (members.length === 0) return expected
  const labels = Object.fromEntries(entries.filter((entry) => !isMember(entry)))
  return { ...labels, properties: { ...Object.fromEntries(members), ...properties } }
}

/**
 * Routes a call such as `toThrow({ errorType, code })`. The route depends on what is thrown, so the user's function is
 * called here, once. Undefined for any other call.
 */
export function routeByThrown(call: SharedCall): Route | undefined {
  const [expected, ...rest] = call.args
  const labels = labelsAmongOtherKeys(expected)
  if (labels.length === 0 || !(call.isRejection || isFunction(call.actual))) return undefined
  const { standIn, hasThrown, value } = call.isRejection
    ? { standIn: call.actual, hasThrown: true, value: call.actual }
    : replayOf(call.actual as () => unknown)
  // A runner would say that an async function did not throw, which passes under `.not`.
  const isOurs = hasThrown ? labels.some((label) => !hasMemberNamed(value, label)) : isThenable(value)
  return { actual: standIn, isOurs, args: isOurs ? [asLabels(expected as Members), ...rest] : call.args }
}
