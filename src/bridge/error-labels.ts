import { checkIn } from '../core/brands'
import { isConstructor } from '../values/classes'
import { isAsymmetric, isPlainObject, isRegExp } from '../values/guards'
import { FURTHER_METHODS } from './method-names'
import { PLAIN_METHODS } from './plain-methods'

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
