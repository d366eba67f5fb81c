import { EventEmitter, getEventListeners } from 'node:events'
import { contain, emit, haveProperties, startWith } from 'nimble-matchers'
import { badArguments, INVALID, MATCH, MISMATCH, statusOf, throwing, verdicts } from '#support'

const door = new EventEmitter()
const target = new EventTarget()
const knock =
  (...payloads) =>
  () => {
    for (const payload of payloads) door.emit('knock', payload, 'ignored')
  }
const symbol = Symbol('event')

verdicts([
  ['an emitter', knock(1), emit(door, 'knock'), MATCH],
  ['a symbol', () => door.emit(symbol), emit(door, symbol), MATCH],
  [
    'an emitter with only on and off',
    knock(1),
    emit({ on: door.on.bind(door), off: door.off.bind(door) }, 'knock'),
    MATCH,
  ],
  [
    'an EventTarget',
    () => target.dispatchEvent(new Event('a')),
    emit(target, 'a', [haveProperties({ type: 'a' })]),
    MATCH,
  ],
  ['the payloads', knock(1, 2), emit(door, 'knock', [1, 2]), MATCH],
  ['a matcher of the payloads', knock(1, 2), emit(door, 'knock', contain(2)), MATCH],
  ['another event', knock(1), emit(door, 'ring'), MISMATCH, 'the event never fired'],
  ['no event, though no payloads are expected', knock(), emit(door, 'knock', []), MISMATCH],
  ['other payloads', knock(1), emit(door, 'knock', [2]), MISMATCH, 'the list of payloads: [0]: expected 2, got 1'],
  ['payloads that cannot be judged', knock(1), emit(door, 'knock', [startWith('a')]), INVALID],
  ['a function that throws', throwing(new Error('boom')), emit(door, 'knock'), INVALID, 'boom'],
  ['an async function', async () => knock(1)(), emit(door, 'knock'), INVALID],
  ['a promise', Promise.resolve(), emit(door, 'knock'), INVALID],
])

it('leaves no listener behind', () => {
  for (const subject of [knock(1), knock(), throwing(1)])
    for (const source of [door, target]) statusOf(subject, emit(source, 'knock'))
  expect([door.listenerCount('knock'), getEventListeners(target, 'knock').length]).toEqual([0, 0])
})

badArguments([
  [() => emit({ on() {} }, 'a'), 'an EventEmitter or an EventTarget'],
  [() => emit({ off() {} }, 'a'), 'got { off'],
  [() => emit(undefined, 'a'), 'got undefined'],
  [() => emit(door, 1), 'the name of the event'],
])

it('takes a symbol as the name', () => {
  const [emitter, name] = [new EventEmitter(), Symbol('ready')]
  expect(statusOf(() => emitter.emit(name), emit(emitter, name))).toBe(MATCH)
})
