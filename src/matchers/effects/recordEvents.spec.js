import { EventEmitter } from 'node:events'
import { PassThrough } from 'node:stream'
import { emit, equal, matchDeeply, recordEvents } from 'nimble-matchers'
import { badArguments, MATCH, MISMATCH, statusOf } from '#support'

/** As a `ws` socket: `addEventListener` wraps the payload, and knows only one event. */
class Socket extends EventEmitter {
  wrappers = new Map()
  addEventListener(name, listener) {
    if (name === 'message') this.on(name, this.wrappers.set(listener, (data) => listener({ data })).get(listener))
  }
  removeEventListener(name, listener) {
    if (this.wrappers.has(listener)) this.off(name, this.wrappers.get(listener))
  }
}

it('records until it is stopped, and shows equality only the payloads', () => {
  const source = new EventEmitter()
  const payloads = recordEvents(source, 'a')
  source.emit('a', 1, 'ignored')
  payloads.stop()
  source.emit('a', 2)
  expect(payloads).toStrictEqual([1])
  expect([equal([1]), matchDeeply([1])].map((matcher) => statusOf(payloads, matcher))).toEqual([MATCH, MATCH])
  expect(source.listenerCount('a')).toBe(0)
})

it('can be disposed of', () => {
  const source = new EventEmitter()
  recordEvents(source, 'a')[Symbol.dispose ?? Symbol.for('Symbol.dispose')]()
  expect(source.listenerCount('a')).toBe(0)
})

it('listens both ways, and prefers the first', () => {
  const socket = new Socket()
  const [messages, pings] = ['message', 'ping'].map((name) => recordEvents(socket, name))
  socket.emit('message', 1)
  socket.emit('ping', 2)
  expect([messages, pings]).toEqual([[{ data: 1 }], [2]])
  expect(statusOf(() => socket.emit('ping', 3), emit(socket, 'ping', [3]))).toBe(MATCH)
  expect(statusOf(() => socket.emit('message', 3), emit(socket, 'message', [{ data: 3 }]))).toBe(MATCH)
})

it('leaves a stream unread after emit, for a later listener to start', async () => {
  const stream = new PassThrough({ encoding: 'utf8' })
  expect(statusOf(() => 1, emit(stream, 'data'))).toBe(MISMATCH)
  stream.write('kept')
  await new Promise((resolve) => setTimeout(resolve, 5))
  expect(stream.readableFlowing).toBe(null)
  expect(await new Promise((resolve) => stream.on('data', resolve))).toBe('kept')
})

badArguments([
  [() => recordEvents({}, 'a'), 'recordEvents: expected an EventEmitter or an EventTarget'],
  [() => recordEvents(new EventEmitter(), 1), 'the name of the event'],
])

it('leaves a stream flowing that someone else started', () => {
  const [resumed, heard] = [new PassThrough().resume(), new PassThrough()]
  statusOf(() => 1, emit(resumed, 'data'))
  statusOf(() => heard.on('data', () => {}), emit(heard, 'data'))
  expect([resumed.readableFlowing, heard.readableFlowing]).toEqual([true, true])
})

it('drops what the second way gave once the first delivers', () => {
  const listeners = {}
  const source = {
    addEventListener: (_name, first) => Object.assign(listeners, { first }),
    on: (_name, second) => Object.assign(listeners, { second }),
    removeEventListener() {},
    removeListener() {},
  }
  const payloads = recordEvents(source, 'a')
  listeners.second('raw')
  listeners.first('wrapped')
  expect(payloads).toEqual(['wrapped'])
})

it('gives a symbol only to the way that takes one', () => {
  const [emitter, name] = [new EventEmitter(), Symbol('ready')]
  const source = Object.assign(new EventTarget(), { on: emitter.on.bind(emitter), off: emitter.off.bind(emitter) })
  expect(statusOf(() => emitter.emit(name), emit(source, name))).toBe(MATCH)
})
