import { isArray } from '../runtime/intrinsics'
import { hasIdentity, isDeepMock, isFunction, type Members } from './guards'

export interface Observer {
  next(item: unknown): void
  error(error: unknown): void
  complete(): void
}

export interface Observable {
  subscribe(observer: Observer, options: { signal: AbortSignal }): unknown
}

/** The kinds of stream, each of which is read in its own way. */
export type StreamKind = 'web' | 'node' | 'iterable' | 'observable'

const hasFunction = (value: Members, key: PropertyKey): boolean => isFunction(value[key])

/**
 * The key of an observable's interop method. A library that loads before `Symbol.observable` exists uses
 * '@@observable'.
 */
export function observableKeyOf(value: Members): PropertyKey | undefined {
  const keys = [Reflect.get(Symbol, 'observable'), '@@observable'] as (PropertyKey | undefined)[]
  return keys.find((key) => key !== undefined && hasFunction(value, key))
}

/** Recognises Node's streams, and those of the packages readable-stream, streamx and minipass. */
const isNodeStyle = (value: Members): boolean =>
  hasFunction(value, 'destroy') && (hasFunction(value, 'pipe') || typeof value.readableEnded === 'boolean')

export function streamKindOf(value: unknown): StreamKind | undefined {
  if (!hasIdentity(value) || isDeepMock(value)) return undefined
  if (hasFunction(value, 'getReader')) return 'web'
  if (hasFunction(value, Symbol.asyncIterator)) return isNodeStyle(value) ? 'node' : 'iterable'
  return hasFunction(value, 'subscribe') || observableKeyOf(value) ? 'observable' : undefined
}

export const isStream = (value: unknown): boolean => streamKindOf(value) !== undefined

/**
 * The array that `recordStream` returns has a function under this key. It gives the lines that say how the stream
 * ended, or none if the stream is still open.
 */
export const RECORDED_ENDING: unique symbol = Symbol.for('nimble-matchers.recorded-ending')

export const endingOfRecording = (value: unknown): string[] =>
  isArray(value) && RECORDED_ENDING in value ? (value[RECORDED_ENDING] as () => string[])() : []
