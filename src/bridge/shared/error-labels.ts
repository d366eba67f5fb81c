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
 * Whether the argument of `toThrow` is an object that has only labels, such as `{ errorType: TypeError }`. An object
 * with nothing but a string as `message` does not count, since the runner's own `toThrow` checks that.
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

/**
 * Whether the argument of `toThrowError` has at least one label, which is a key that we understand, such as
 * `errorType`. Our method then handles the call, whatever the other keys are, and so can report one that is a misspelt
 * label.
 */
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

/**
 * For an argument of `toThrow` that mixes our labels with other keys, as `{ errorType, code }` does: the names of those
 * labels. For any other argument the list is empty.
 *
 * A mixed argument does not show whether our `toThrow` or the runner's should handle the call. `routeByThrown` decides
 * that from the value that is thrown.
 */
export function labelsAmongOtherKeys(expected: unknown): string[] {
  try {
    if (!isPlainObject(expected) || isAsymmetric(expected) || isOnlyLabels(expected)) return []
    return Object.keys(MEANT_AS_LABEL).filter((label) => label in expected && MEANT_AS_LABEL[label]?.(expected[label]))
  } catch {
    // An object that throws when it is read stays with the runner.
    return []
  }
}

/**
 * Whether the thrown value has a property with the name of one of our labels, such as `errorType`. If so, that key in
 * the argument of `toThrow` may mean the property, and not our label.
 */
function hasMemberNamed(thrown: unknown, label: string): boolean {
  // Every error has a message, but none has a RegExp or a matcher as one.
  if (label === 'message') return isObject(thrown) && isPattern(thrown.message)
  return label in Object(thrown ?? 0)
}

/**
 * Moves the keys that are not our labels into `properties`: `{ errorType, code }` becomes
 * `{ errorType, properties: { code } }`. A key that is in `properties` already is not moved, so that our matcher
 * refuses it.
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
 * Decides whether our method or the runner's handles a call such as `toThrow({ errorType, code })`, which mixes our
 * labels with other keys. That depends on what is thrown, so the user's function is called here, once. Returns
 * undefined for any other call.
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
