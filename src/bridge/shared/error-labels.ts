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

/** One of our values, or the asymmetric form of one of our methods. */
function isOurMatcher(value: unknown): boolean {
  return (
    isAsymmetric(value) &&
    (!!checkIn(value) || [...PLAIN_METHODS, ...FURTHER_METHODS].includes(String(value).replace(/^not\./, '')))
  )
}

/** Whether an object is labels and nothing else, and asks for something that no runner would check. */
export function isOnlyLabels(expected: unknown): boolean {
  if (!isPlainObject(expected) || ('errorType' in expected && !isConstructor(expected.errorType))) return false
  // An error may have a field named `properties`, so that label alone leaves the call to the runner.
  const keys = Object.keys(expected).filter((key) => key !== 'properties')
  const isMisspelt = (key: string): boolean =>
    LABELS.some((label) => label.toLowerCase() === key.toLowerCase()) && isConstructor(expected[key])
  if (!keys.every((key) => LABELS.includes(key) || isMisspelt(key))) return false
  return keys.some((key) => key !== 'message') || isPattern(expected.message)
}

/** `toThrowError` also takes a label beside other keys, and so reports a misspelt one. */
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

/** By label, the values that show a key to be meant as that label. No runner would check them as one. */
const MEANT_AS_LABEL: Record<string, (value: unknown) => boolean> = {
  // A circular import leaves a class undefined.
  errorType: (value) => value === undefined || isConstructor(value),
  specificError: () => true,
  errorHandler: (value) => isFunction(value) || isAsymmetric(value),
  message: isPattern,
  properties: isObject,
}

/** The labels in an object that also has other keys, such as `code`. Whose call that is depends on what is thrown. */
export function labelsAmongOtherKeys(expected: unknown): string[] {
  try {
    if (!isPlainObject(expected) || isAsymmetric(expected) || isOnlyLabels(expected)) return []
    return Object.keys(MEANT_AS_LABEL).filter((label) => label in expected && MEANT_AS_LABEL[label]?.(expected[label]))
  } catch {
    // What cannot be looked at stays with the runner.
    return []
  }
}

/** Whether a thrown value has a member of a label's name, so that the test may mean that member. */
function hasMemberNamed(thrown: unknown, label: string): boolean {
  // Every error has a message, but none has a RegExp or a matcher as one.
  if (label === 'message') return isObject(thrown) && isPattern(thrown.message)
  return label in Object(thrown ?? 0)
}

/** Moves the keys that are no labels, such as `code`, into `properties`. A key that is there already stays, and is refused. */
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
 * Who gets a call with labels that stand beside other keys. That depends on what is thrown, so the function is called
 * here, once. Undefined for any other call.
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
