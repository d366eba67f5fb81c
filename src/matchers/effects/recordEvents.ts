import { readArguments } from '../../core/arguments'
import { DISPOSE } from '../../values/members'
import { anEventName, aSource, type EventSource, listen } from './event-source'

/** The `Disposable` type, if the user's TypeScript `lib` setting includes it. */
export type Disposing = SymbolConstructor extends { readonly dispose: infer Key extends symbol }
  ? { [_ in Key]: () => void }
  : unknown

/** The payloads of an event, in an array that grows until it is stopped. */
export type Recording<Payload = unknown> = Payload[] & { stop(): void } & Disposing

/**
 * Listens to an `EventEmitter` or an `EventTarget` from now on. It returns an array that grows by one item for each
 * event of that name: the first argument that the listener got. To stop listening, call the array's `stop()`, or
 * declare the array with `using`.
 */
export function recordEvents<Payload = unknown>(target: EventSource, name: string | symbol): Recording<Payload>
export function recordEvents(...args: unknown[]): Recording {
  const [source, name] = readArguments('recordEvents', [aSource, anEventName], args, recordEvents)
  const payloads: unknown[] = []
  const stop = { value: listen(source, name, payloads) }
  return Object.defineProperties(payloads, { stop, [DISPOSE]: stop }) as Recording
}
