import { anExpected, maybe, type Reader, reject } from '../../core/arguments'
import { defineBuiltIn } from '../../core/built-in'
import { judge, labelOf } from '../../core/check'
import type { Expected, Matcher } from '../../core/matcher-types'
import { matched, mismatched, threw, unjudged, within } from '../../outcome/outcome'
import type { Steps } from '../../outcome/work'
import { print } from '../../print/print'
import { hasIdentity, isFunction } from '../../values/guards'
import { aFunction, type Call, callOnce } from './call'

/** An `EventEmitter` or an `EventTarget`. */
export type EventSource =
  { on(name: never, listener: never): unknown } | { addEventListener(name: never, listener: never): unknown }

/** Adds a listener, and returns what removes it. */
type Subscribe = (name: unknown, listener: (payload: unknown) => void) => () => void

const METHOD_PAIRS = [
  ['addEventListener', 'removeEventListener'],
  ['on', 'removeListener'],
  ['on', 'off'],
] as const

const aSource: Reader<Subscribe> = (source) => {
  for (const [addName, removeName] of METHOD_PAIRS) {
    const [add, remove] = hasIdentity(source) ? [source[addName], source[removeName]] : []
    if (!isFunction(add) || !isFunction(remove)) continue
    return (name, listener) => {
      add.call(source, name, listener)
      return () => remove.call(source, name, listener)
    }
  }
  return reject('an EventEmitter or an EventTarget', source)
}

const anEventName: Reader<string | symbol> = (name) =>
  typeof name === 'string' || typeof name === 'symbol'
    ? name
    : reject('a string or a symbol as the name of the event', name)

/**
 * Matches a function during which an `EventEmitter` or `EventTarget` fires that event at least once. `expected` is
 * matched against the array of payloads, the first argument of each. A function that returns a promise is invalid.
 *
 * @example
 * const door = new EventTarget()
 * expect(() => door.dispatchEvent(new Event('open'))).toEmit(door, 'open', haveSizeOf(1))
 */
export const emit: (target: EventSource, name: string | symbol, expected?: Expected<unknown[]>) => Matcher =
  defineBuiltIn({
    name: 'emit',
    args: [aSource, anEventName, maybe(anExpected)],
    prerequisite: aFunction,
    *match(actual, subscribe, name, expected): Steps {
      const payloads: unknown[] = []
      const unsubscribe = subscribe(name, (payload) => {
        payloads.push(payload)
      })
      let call: Call
      try {
        call = callOnce(actual)
      } finally {
        unsubscribe()
      }
      if (call.ending === 'threw') return threw(call.value, 'the function')
      if (call.ending === 'promised')
        return unjudged('it returned a promise, and events that come later cannot be seen')
      if (payloads.length === 0) return mismatched('the event never fired')
      const outcome = expected && (yield judge(expected, payloads))
      if (outcome && outcome.status !== 'match') return within(outcome, [], 'the payloads')
      return matched(() => `it fired with the payloads ${print(payloads)}`)
    },
    message: (_subscribe, name, expected) =>
      `emit ${print(name)}${expected ? ` with the payloads ${labelOf(expected)}` : ''}`,
  })
