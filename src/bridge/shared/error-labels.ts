import { checkIn } from '../../core/brands'
import { isConstructor } from '../../values/classes'
import { isAsymmetric, isFunction, isObject, isPlainObject, isRegExp, type Members } from '../../values/guards'
import { FURTHER_METHODS } from '../tables/method-names'
import { PLAIN_METHODS } from '../tables/plain-methods'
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
  return keys.some((key) => key !== 'message') || isRegExp(expected.message) || isOurMatcher(expected.message)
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

/** The keys of a plain object that no runner would check, unless the error happens to have a member of that name. */
function tellingLabelsIn(expected: unknown): string[] {
  try {
    if (!isPlainObject(expected) || isAsymmetric(expected) || isOnlyLabels(expected)) return []
    const labels = [isConstructor(expected.errorType) && 'errorType', isObject(expected.properties) && 'properties']
    return labels.filter((label) => label !== false)
  } catch {
    // What cannot be looked at stays with the runner.
    return []
  }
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

/** Calls a function once, and gives one that ends in the same way and prints alike. */
function replayOf(action: () => unknown): { replay: () => unknown; thrown?: { value: unknown } } {
  const named = (replay: () => unknown): (() => unknown) =>
    Object.defineProperty(replay, 'name', { value: action.name })
  try {
    const result = action()
    return { replay: named(() => result) }
  } catch (value) {
    const replay = named(() => {
      throw value
    })
    return { replay, thrown: { value } }
  }
}

/**
 * Who gets labels that stand beside other keys, or `properties` alone. That depends on what is thrown, so the function is
 * called here. Undefined for any other call.
 */
export function routeByThrown(call: SharedCall): Route | undefined {
  const [expected, ...rest] = call.args
  const labels = tellingLabelsIn(expected)
  if (labels.length === 0 || !(call.isRejection || isFunction(call.actual))) return undefined
  const { replay: actual, thrown } = call.isRejection
    ? { replay: call.actual, thrown: { value: call.actual } }
    : replayOf(call.actual as () => unknown)
  const isOurs = thrown !== undefined && labels.some((label) => !(label in Object(thrown.value ?? 0)))
  return { actual, isOurs, args: isOurs ? [asLabels(expected as Members), ...rest] : call.args }
}
