import { hasIdentity, isDeepMock, isFunction } from './guards'

export interface Observer {
  next(item: unknown): void
  error(error: unknown): void
  complete(): void
}

export interface Observable {
  subscribe(observer: Observer): unknown
}

export type Stream = AsyncIterable<unknown> | ReadableStream | Observable

const hasFunction = (value: unknown, key: PropertyKey): boolean =>
  hasIdentity(value) && !isDeepMock(value) && isFunction(value[key])

export const isWebStream = (value: unknown): value is ReadableStream => hasFunction(value, 'getReader')

export const isAsyncIterable = (value: unknown): value is AsyncIterable<unknown> =>
  hasFunction(value, Symbol.asyncIterator)

export const isStream = (value: unknown): value is Stream =>
  isWebStream(value) || isAsyncIterable(value) || hasFunction(value, 'subscribe')
