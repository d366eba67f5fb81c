import { DEFAULT_HOST } from '../host/default-host'
import { getPrototypeOf, hasOwn, ITERATOR, isView, objectPrototype, objectToString } from '../runtime/intrinsics'
import { isKindOf, isRootPrototype } from './classes'

export type Members = Record<PropertyKey, unknown>

/** A matcher of any origin: ours, a user's or the runner's. */
export interface AsymmetricMatcher {
  asymmetricMatch(other: unknown): boolean
}

const NativeDate = Date

export function isNil(value: unknown): value is null | undefined {
  return value === null || value === undefined
}

export function isObject(value: unknown): value is Members {
  return typeof value === 'object' && value !== null
}

export function hasIdentity(value: unknown): value is Members {
  return isObject(value) || typeof value === 'function'
}

export function isFunction(value: unknown): value is (...args: unknown[]) => unknown {
  return typeof value === 'function'
}

export function isPropertyKey(value: unknown): value is PropertyKey {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'symbol'
}

export function tagOf(value: unknown): string {
  return objectToString.call(value).slice(8, -1)
}

/**
 * Whether a value is a deep mock, which answers every property with a mock function. Such a value would look like a
 * promise, an iterable and so on. So guards such as `isThenable` and `isSequence` call this to rule it out.
 *
 * We read the key that jest-mock-extended sets. Reading any other key would add that property to the mock.
 */
export function isDeepMock(value: Members): boolean {
  try {
    const answer = value._isMockObject
    return answer === true || typeof answer === 'function'
  } catch {
    // A proxy that throws for unknown keys is not a deep mock.
    return false
  }
}

export function isSequence(value: unknown): value is Iterable<unknown> & object {
  return isObject(value) && typeof value[ITERATOR] === 'function' && !isDeepMock(value)
}

export function isPlainObject(value: unknown): value is Members {
  if (!isObject(value)) return false
  const prototype = getPrototypeOf(value)
  const hasNoClass = prototype === objectPrototype || prototype === null || isRootPrototype(prototype)
  return hasNoClass && !isDeepMock(value) && !isSequence(value)
}

export function isTypedArray(value: unknown): value is ArrayLike<number | bigint> & ArrayBufferView {
  return isView(value) && tagOf(value) !== 'DataView'
}

export function isDate(value: unknown): value is Date {
  return isObject(value) && (tagOf(value) === 'Date' || isKindOf(value, NativeDate))
}

export function isRegExp(value: unknown): value is RegExp {
  return isObject(value) && tagOf(value) === 'RegExp'
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return hasIdentity(value) && !isDeepMock(value) && typeof value.then === 'function'
}

/**
 * Whether a value is a real Promise. Other thenables, such as a query builder, do not count. They have properties that
 * a test may mean to check, so passing one without `await` need not be a mistake.
 */
export function isNativePromise(value: unknown): boolean {
  return isObject(value) && tagOf(value) === 'Promise' && isKindOf(value, Promise)
}

export const isSinonMatcher = (value: Members): boolean =>
  typeof value.test === 'function' && typeof value.message === 'string' && typeof value.or === 'function'

/**
 * Whether a value is a matcher, such as `expect.any(Date)`. Those of Sinon and Bun count, though they lack
 * `asymmetricMatch`.
 */
export function isAsymmetric(value: unknown): value is AsymmetricMatcher {
  if (!hasIdentity(value) || isDeepMock(value)) return false
  return (
    typeof value.asymmetricMatch === 'function' ||
    isSinonMatcher(value) ||
    DEFAULT_HOST.opaqueMatchers?.is(value) === true
  )
}

export function isDomNode(value: unknown): value is Members & { isEqualNode(other: unknown): boolean } {
  return (
    isObject(value) &&
    !isDeepMock(value) &&
    typeof value.nodeType === 'number' &&
    typeof value.isEqualNode === 'function'
  )
}

/** The elements of a typed array, or the bytes of any other binary value. */
export function elementsOf(value: object): ArrayLike<number | bigint> {
  if (isTypedArray(value)) return value
  if (isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
  return new Uint8Array(value as ArrayBuffer)
}

/**
 * Stops a promise that we will not await from being reported as an unhandled rejection. Other thenables are left alone,
 * since calling their `then` may start a query.
 */
export function silence(promise: PromiseLike<unknown>): void {
  if (tagOf(promise) === 'Promise') promise.then(undefined, () => undefined)
}

export const isCount = (value: unknown): value is number => Number.isInteger(value) && (value as number) >= 0

/** The longest delay that `setTimeout` supports. With a longer one it fires at once. */
export const LONGEST_DELAY: number = 2 ** 31 - 1

export const isDuration = (value: unknown): value is number =>
  typeof value === 'number' && value >= 0 && value <= LONGEST_DELAY

export function isMapLike(value: unknown): value is ReadonlyMap<unknown, unknown> {
  return isSequence(value) && isFunction((value as Members).has) && isFunction((value as Members).get)
}

/** Marks the objects that `optional()` returns. */
export const OPTIONAL: unique symbol = Symbol.for('nimble-matchers.optional')

// This runs for every expected object, and `in` rules one out far quicker than `hasOwn`.
export const isOptional = (value: unknown): boolean => isObject(value) && OPTIONAL in value && hasOwn(value, OPTIONAL)

/** The part of a fetch Response that every implementation has. */
export interface FetchResponse {
  readonly status: number
  readonly statusText?: string
  readonly headers: { get(name: string): string | null; getSetCookie?(): string[] }
  readonly body?: unknown
  readonly bodyUsed?: boolean
  clone(): FetchResponse
  text(): Promise<string>
}

/** Recognises a Response by its properties. `instanceof` would not do, as each fetch library has its own class. */
export function isResponse(value: unknown): value is FetchResponse {
  if (!isObject(value) || isDeepMock(value) || !isFunction(value.clone) || !isFunction(value.text)) return false
  return typeof value.status === 'number' && isObject(value.headers) && isFunction(value.headers.get)
}
