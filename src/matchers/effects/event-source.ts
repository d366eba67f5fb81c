import { type Entry, entry, reject } from '../../core/arguments'
import { hasIdentity, isFunction, type Members } from '../../values/guards'

/** An `EventEmitter` or an `EventTarget`. */
export type EventSource =
  { on(name: never, listener: never): unknown } | { addEventListener(name: never, listener: never): unknown }

/** The names of the methods that add and remove a listener. */
type Way = readonly [add: string, remove: string]

const WAYS: readonly (readonly Way[])[] = [
  [['addEventListener', 'removeEventListener']],
  [
    ['on', 'removeListener'],
    ['on', 'off'],
  ],
]

const waysOf = (source: Members): Way[] =>
  WAYS.flatMap((spellings) => spellings.filter((way) => way.every((method) => isFunction(source[method]))).slice(0, 1))

export const aSource: Entry<Members> = entry((source) =>
  hasIdentity(source) && waysOf(source).length > 0 ? source : reject('an EventEmitter or an EventTarget', source),
)

export const anEventName: Entry<string | symbol> = entry((name) =>
  typeof name === 'string' || typeof name === 'symbol'
    ? name
    : reject('a string or a symbol as the name of the event', name),
)

/**
 * Adding a `data` listener makes a Node stream flow, and removing it does not stop that. This returns a function that
 * puts the stream back in its unread state, if our listener was all that made it flow.
 */
function keepUnread(source: Members, name: string | symbol): () => void {
  const wasUnread = name === 'data' && source.readableFlowing === null && isFunction(source.listenerCount)
  return () => {
    if (wasUnread && source.readableFlowing && (source.listenerCount as (name: string) => number)('data') === 0) {
      Reflect.set(source, 'readableFlowing', null)
    }
  }
}

/**
 * Pushes each event's payload into `payloads`, and returns a function that stops listening.
 *
 * A source may have both `addEventListener` and `on`, and send an event to only one. So we listen with both. If
 * `addEventListener` delivers any payload, only its payloads are kept.
 */
export function listen(source: Members, name: string | symbol, payloads: unknown[]): () => void {
  const restore = keepUnread(source, name)
  const call = (method: string, listener: unknown): unknown =>
    Reflect.apply(source[method] as () => void, source, [name, listener])
  // `addEventListener` throws for a symbol, so a source that has both is then listened to only with `on`.
  const ways = waysOf(source).slice(typeof name === 'symbol' ? -1 : 0)
  let best = ways.length
  const removers = ways.map(([add, remove], rank) => {
    const listener = (payload: unknown): void => {
      if (rank < best) payloads.length = 0
      best = Math.min(best, rank)
      if (rank === best) payloads.push(payload)
    }
    call(add, listener)
    return () => call(remove, listener)
  })
  return () => {
    for (const remove of removers.splice(0)) remove()
    restore()
  }
}
