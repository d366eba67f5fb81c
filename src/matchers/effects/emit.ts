import { expectedOf } from '../../core/conditions'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anyValue } from '../../core/definitions/entries'
import { part } from '../../core/definitions/parts'
import type { Answer, Expected, Matcher } from '../../core/matcher-types'
import { optional } from '../../core/protocols/protocol'
import { asVerdict, matched, mismatch } from '../../outcome/verdict'
import { print } from '../../print/print'
import type { Members } from '../../values/guards'
import { unlessBareValue } from '../common-slips'
import { aFunction, afterCall, type Call, faultOf } from '../errors/call'
import { anEventName, aSource, type EventSource, listen } from './event-source'

/**
 * Matches a function that makes an `EventEmitter` or an `EventTarget` fire an event at least once. Only events that
 * fire during the call count.
 *
 * @subject A function, which is called with no arguments. An async function needs `toMeetAsync`.
 * @param target The `EventEmitter` or `EventTarget` to listen to.
 * @param name The name of the event.
 * @param expected An array with one item for each time that the event fired, or a matcher for that array. An item is
 * the first argument that the listener got. Leave it out to accept any events of that name.
 * @example
 * const door = new EventTarget()
 * const open = () => door.dispatchEvent(new Event('open'))
 * expect(open).toEmit(door, 'open')
 * expect(open).toEmit(door, 'open', haveSizeOf(1))
 * @failing
 * const door = new EventTarget()
 * expect(() => door.dispatchEvent(new Event('open'))).toEmit(door, 'close')
 * // Expected: to emit 'close'
 * // But:      the event never fired
 */
export const emit: (target: EventSource, name: string | symbol, expected?: Expected<unknown[]>) => Matcher =
  defineBuiltIn({
    name: 'emit',
    args: [aSource, anEventName, optional(anyValue)],
    prepare: (source: EventSource, name: string | symbol, ...rest: [expected?: unknown]) => [
      source as Members,
      name,
      rest.map(expectedOf)[0],
      rest[0],
    ],
    prerequisite: aFunction,
    match(actual: () => unknown, source, name, expected, given) {
      const payloads: unknown[] = []
      const judgePayloads = (call: Call): Answer => {
        if (call.ending !== 'returned')
          return asVerdict(faultOf(call, 'the function', 'and events that come later cannot be seen'))
        if (payloads.length === 0) return mismatch('the event never fired')
        return expected
          ? unlessBareValue(part([], payloads, expected, 'the list of payloads'), actual, payloads, given)
          : matched(() => `it fired with the payloads ${print(payloads)}`)
      }
      return afterCall(actual, judgePayloads, () => listen(source, name, payloads))
    },
    message: (_source, name, expected) =>
      `emit ${print(name)}${expected ? ` with the payloads ${print(expected)}` : ''}`,
  })
