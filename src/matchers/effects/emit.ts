import { anExpected, maybe } from '../../core/arguments'
import { judge, labelOf } from '../../core/check'
import { defineMatcher } from '../../core/definitions/define'
import type { Expected, Matcher } from '../../core/matcher-types'
import { within } from '../../outcome/outcome'
import { matched, mismatch } from '../../outcome/verdict'
import type { Steps } from '../../outcome/work'
import { print } from '../../print/print'
import { aFunction, resultOf } from '../errors/call'
import { anEventName, aSource, type EventSource, listen } from './event-source'

/**
 * Matches a function during which an `EventEmitter` or `EventTarget` fires that event at least once. `expected` is
 * matched against the array of payloads, the first argument of each. An async function needs `toMeetAsync`.
 *
 * @example
 * const door = new EventTarget()
 * expect(() => door.dispatchEvent(new Event('open'))).toEmit(door, 'open', haveSizeOf(1))
 */
export const emit: (target: EventSource, name: string | symbol, expected?: Expected<unknown[]>) => Matcher =
  defineMatcher({
    name: 'emit',
    usesEngine: true,
    args: [aSource, anEventName, maybe(anExpected)],
    prerequisite: aFunction,
    *match(actual, source, name, expected): Steps {
      const payloads: unknown[] = []
      const unsubscribe = listen(source, name, payloads)
      try {
        const call = yield* resultOf(actual, 'the function', 'and events that come later cannot be seen')
        if ('status' in call) return call
      } finally {
        unsubscribe()
      }
      if (payloads.length === 0) return mismatch('the event never fired')
      const outcome = expected && (yield judge(expected, payloads))
      if (outcome && outcome.status !== 'match') return within(outcome, [], 'the payloads')
      return matched(() => `it fired with the payloads ${print(payloads)}`)
    },
    message: (_source, name, expected) =>
      `emit ${print(name)}${expected ? ` with the payloads ${labelOf(expected)}` : ''}`,
  })
