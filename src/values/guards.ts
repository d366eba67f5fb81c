import { isKindOf, isRootPrototype } from './classes'
import { getPrototypeOf, ITERATOR, isArray, isView, objectPrototype, objectToString } from './intrinsics'

export type Members = Record<PropertyKey, unknown>

/** A matcher of any origin: ours, a user's or the runner's. */
export interface AsymmetricMatcher {
  asymmetricMatch(other: unknown): boolean
}

/** How a value holds its contents, which decides how it is compared, fingerprinted and printed. */
export type Shape = 'array' | 'record' | 'error' | 'map' | 'set' | 'iterable' | 'binary' | 'scalar' | 'node' | 'opaque'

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

export function isSequence(value: unknown): value is Iterable<unknown> & object {
  return isObject(value) && typeof value[ITERATOR] === 'function'
}

export function isPlainObject(value: unknown): value is Members {
  if (!isObject(value)) return false
  const prototype = getPrototypeOf(value)
  return (prototype === objectPrototype || prototype === null || isRootPrototype(prototype)) && !isSequence(value)
}

export function isTypedArray(value: unknown): value is ArrayLike<number | bigint> & ArrayBufferView {
  return isView(value) && tagOf(value) !== 'DataView'
}

export function isDate(value: unknown): value is Date {
  return isObject(value) && tagOf(value) === 'Date'
}

export function isRegExp(value: unknown): value is RegExp {
  return isObject(value) && tagOf(value) === 'RegExp'
}

export function isError(value: unknown): value is Error & Members {
  return isObject(value) && shapeOf(value) === 'error'
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return hasIdentity(value) && typeof value.then === 'function'
}

export function isAsymmetric(value: unknown): value is AsymmetricMatcher {
  return hasIdentity(value) && typeof value.asymmetricMatch === 'function'
}

export function isDomNode(value: unknown): value is Members & { isEqualNode(other: unknown): boolean } {
  return isObject(value) && typeof value.nodeType === 'number' && typeof value.isEqualNode === 'function'
}

const SHAPES = new Map<string, Shape>([
  ['Error', 'error'],
  ['DOMException', 'error'],
  ['Map', 'map'],
  ['Set', 'set'],
  ...['ArrayBuffer', 'SharedArrayBuffer'].map((tag) => [tag, 'binary'] as const),
  ...['Date', 'RegExp', 'URL', 'Number', 'String', 'Boolean', 'BigInt', 'Symbol'].map(
    (tag) => [tag, 'scalar'] as const,
  ),
  ...['Promise', 'WeakMap', 'WeakSet', 'WeakRef', 'AsyncGenerator'].map((tag) => [tag, 'opaque'] as const),
])
const NativeError = Error

export function shapeOf(value: Members): Shape {
  if (isArray(value)) return 'array'
  if (getPrototypeOf(value) === objectPrototype && value[ITERATOR] === undefined) return 'record'
  if (isView(value)) return 'binary'
  const tag = tagOf(value)
  const shape = SHAPES.get(tag)
  if (shape !== undefined) return shape
  if (tag.startsWith('Temporal.')) return 'scalar'
  if (isDomNode(value)) return 'node'
  if (tag === 'Object' ? value instanceof NativeError : isKindOf(value, NativeError)) return 'error'
  if (!isSequence(value)) return 'record'
  return isUnorderedImmutable(value) ? 'set' : 'iterable'
}

/** Immutable.js keeps caches in its own fields, so only the items of its collections are their value. */
export function isImmutable(value: Members): boolean {
  return value['@@__IMMUTABLE_ITERABLE__@@'] === true || value['@@__IMMUTABLE_RECORD__@@'] === true
}

function isUnorderedImmutable(value: Members): boolean {
  return value['@@__IMMUTABLE_ITERABLE__@@'] === true && value['@@__IMMUTABLE_ORDERED__@@'] !== true
}

/** The primitive that stands for a Date, RegExp, URL, Temporal value or boxed primitive. */
export function scalarOf(value: Members): unknown {
  const tag = tagOf(value)
  return tag === 'RegExp' || tag === 'URL' || tag.startsWith('Temporal.') ? String(value) : value.valueOf()
}

/** The elements of a typed array, or the bytes of any other binary value. */
export function elementsOf(value: object): ArrayLike<number | bigint> {
  if (isTypedArray(value)) return value
  if (isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
  return new Uint8Array(value as ArrayBuffer)
}

/** Keeps a promise that nobody will await from failing the run. Other thenables may start work when asked. */
export function silence(promise: PromiseLike<unknown>): void {
  if (tagOf(promise) === 'Promise') promise.then(undefined, () => undefined)
}
