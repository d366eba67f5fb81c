import * as nimble from 'nimble-matchers'
import { mocks } from '#runner'
import {
  asyncStatusOf,
  asyncVerdicts,
  badArguments,
  INVALID,
  later,
  MATCH,
  MISMATCH,
  never,
  pause,
  rejectionOf,
} from '#support'

const {
  beGreaterThan,
  beSorted,
  complete,
  haveSizeOf,
  recordStream,
  sendError,
  sendText,
  sendValues,
  startWith,
  contain,
  not,
  stayPending,
} = nimble
const SHORT = { timeout: 30 }
const LONG = { timeout: 50_000 }

// Each source sends the items, and then ends, fails with an error or hangs. It notes when it is let go of.
const SOURCES = {
  async *generator(items, end, log) {
    try {
      yield* items
      if (end === 'hang') await never()
      if (end) throw end
    } finally {
      log.push('let go')
    }
  },
  'web stream'(items, end, log) {
    const iterator = items[Symbol.iterator]()
    const pull = (controller) => {
      const { done, value } = iterator.next()
      if (!done) controller.enqueue(value)
      else if (end === 'hang') return never()
      else if (end) controller.error(end)
      else controller.close()
    }
    return new ReadableStream({ pull, cancel: () => log.push('let go') }, { highWaterMark: 0 })
  },
  observable: (items, end, log) => ({
    subscribe(observer) {
      for (const item of items) {
        if (observer.closed) break
        observer.next(item)
      }
      if (!end) observer.complete()
      else if (end !== 'hang') observer.error(end)
      return { unsubscribe: () => log.push('let go') }
    },
  }),
}

function* endless() {
  for (let n = 1; ; n++) yield n
}

const far = new RangeError('too far')
const bytes = (...values) => Uint8Array.from(values)

describe.each(Object.entries(SOURCES))('a %s', (name, source) => {
  const of = (items, end) => () => source(items, end, [])

  asyncVerdicts([
    ['its values', of([1, 2]), sendValues([1, later(beGreaterThan(1))]), MATCH],
    ['a matcher for its values', of([1, 2]), sendValues(beSorted()), MATCH],
    ['no values', of([]), sendValues([]), MATCH],
    [
      'another value',
      of([1, { id: 2 }]),
      sendValues([1, { id: 3 }]),
      MISMATCH,
      '[1].id: expected 3, got 2',
      'it sent [1, { id: 2 }]',
      'then it ended',
    ],
    [
      'values, and then an error',
      of([1], far),
      sendValues([1]),
      INVALID,
      'it sent [1]',
      "then it failed with RangeError('too far')",
    ],
    ['values, and then nothing', of([1], 'hang'), sendValues([1], SHORT), INVALID, 'it had not ended after 30 ms'],
    ['the first values', of([1, 2], far), sendValues([1, 2], { take: 2 }), MATCH],
    ['fewer than it takes', of([1]), sendValues([1], { take: 2 }), MISMATCH, 'then it ended'],
    ['an error before it has taken them', of([1], far), sendValues([1, 2], { take: 2 }), INVALID],
    ['text', of(['a', bytes(0xc3), bytes(0xa9)]), sendText('aé'), MATCH],
    ['other text', of(['a', 'b']), sendText(startWith('b')), MISMATCH, "it sent 'ab'"],
    ['text that is cut short', of(['a'], far), sendText('a'), INVALID, 'then it failed'],
    ['chunks that are no text', of(['a', 1]), sendText('a1'), INVALID, 'its chunk [1] is neither text nor bytes'],
    ['bytes that are not UTF-8', of([bytes(0xc3)]), sendText(''), INVALID, 'not UTF-8'],
    ['its error', of([1], far), sendError({ errorType: RangeError }), MATCH],
    ['another error', of([1], far), sendError(TypeError), MISMATCH, 'it sent [1]', 'an instance of RangeError'],
    ['no error', of([1]), sendError(), MISMATCH, 'then it ended'],
    ['no error yet', of([], 'hang'), sendError(undefined, SHORT), INVALID, 'it sent nothing'],
    ['its end', of([1]), complete(), MATCH],
    ['an error for an end', of([], far), complete(), MISMATCH, 'then it failed'],
    ['no end in time', of([], 'hang'), complete(SHORT), MISMATCH],
    ['two matchers on one', of([1]), sendValues([1]).and(complete()), MATCH],
    ['its first value, and then its end', of([1, 2]), sendValues([1], { take: 1 }).and(complete()), MATCH],
    ['text up to a mark', of(['a\n', '\nb', 'c'], 'hang'), sendText('a\n\nb', { until: '\n\n' }), MATCH],
    ['text up to a pattern', of(['port 8', '0\n', 'c'], 'hang'), sendText(/80/, { until: /\d+\n/g }), MATCH],
    ['a mark before half a character', of([bytes(0x21, 0xc3)], 'hang'), sendText('!', { until: '!' }), MATCH],
    ['other text up to a mark', of(['a!', 'b'], far), sendText('b', { until: '!' }), MISMATCH, "it sent 'a!'"],
    ['an end before the mark', of(['a']), sendText('a', { until: '!' }), MISMATCH, "'!' never came", 'then it ended'],
    ['an error before the mark', of(['a'], far), sendText('a', { until: '!' }), INVALID, 'then it failed'],
    ['no mark in time', of(['a'], 'hang'), sendText('a', { until: '!', ...SHORT }), INVALID, "it sent 'a'"],
    ['no text before the mark', of([1], 'hang'), sendText('a', { until: '!', ...LONG }), INVALID, 'neither text nor'],
    ['silence', of([], 'hang'), stayPending(SHORT), MATCH],
    ['silence, for no stated time', of([], 'hang'), stayPending(), INVALID, 'say for how long'],
    ['a value for silence', of([1], 'hang'), stayPending(LONG), MISMATCH, 'it sent [1]'],
    ['an end for silence', of([]), stayPending(LONG), MISMATCH, 'then it ended'],
    ['an error for silence', of([], far), stayPending(LONG), MISMATCH, 'then it failed'],
  ])

  it('is let go of once its first values are taken', async () => {
    const log = []
    expect([await asyncStatusOf(source(endless(), undefined, log), sendValues([1, 2], { take: 2 })), log]).toEqual([
      MATCH,
      ['let go'],
    ])
  })

  it('is let go of once, when the last of some combined matchers has done', async () => {
    const log = []
    const matcher = sendValues([1], { take: 1, ...SHORT })
      .and(() => name === 'observable' || log.length === 0)
      .and(sendValues([1, 2], { take: 2 }))
    expect([await asyncStatusOf(source(endless(), undefined, log), matcher), log]).toEqual([MATCH, ['let go']])
  })

  it('has its bytes judged as they were sent, by a later matcher too', async () => {
    function* reusing() {
      const buffer = new Uint8Array(2)
      for (const pair of [
        [97, 98],
        [99, 100],
      ]) {
        buffer.set(pair)
        yield buffer
      }
    }
    expect(await asyncStatusOf(source(reusing(), undefined, []), complete().and(sendText('abcd')))).toBe(MATCH)
  })

  it('is let go of if it never ends', async () => {
    const log = []
    const { status, message } = await nimble.evaluateAsync(source(endless(), undefined, log), sendValues([], SHORT))
    expect([status, log]).toEqual([INVALID, ['let go']])
    expect(message).toContain('it had not ended after 30 ms (the option timeout)')
  })

  if (name === 'observable') return
  it('is remembered, by matchers that run at the same time too', async () => {
    const stream = of([1, 2, 3])()
    const matchers = [sendValues([1], { take: 1 }), sendValues([1, 2, 3])]
    expect(await Promise.all(matchers.map((matcher) => asyncStatusOf(stream, matcher)))).toEqual([MATCH, MATCH])
    expect(await asyncStatusOf(stream, sendValues([1, 2, 3]))).toBe(MATCH)
  })

  it('is not taken for silent once it has been cancelled', async () => {
    const stream = of([], 'hang')()
    const silence = () => asyncStatusOf(stream, stayPending(SHORT))
    expect([await silence(), await silence()]).toEqual([MATCH, INVALID])
  })

  it('cannot be judged past where it was cancelled', async () => {
    const stream = of([1, 2])()
    const statuses = []
    for (const matcher of [
      sendValues([1], { take: 1 }),
      sendValues([1], { take: 1 }),
      sendValues([1]),
      complete(),
      sendError(),
    ])
      statuses.push(await asyncStatusOf(stream, matcher))
    expect(statuses).toEqual([MATCH, MATCH, INVALID, INVALID, INVALID])
  })
})

const webStream = () => SOURCES['web stream']([1, 2], undefined, [])

function locked() {
  const stream = webStream()
  stream.getReader()
  return stream
}

asyncVerdicts([
  ['a locked stream', locked, sendError(), INVALID, 'locked to another reader'],
  ['an array', () => [1], sendValues([1]), INVALID, 'only a stream'],
  ['a generator function', () => SOURCES.generator, complete(), INVALID, 'call the function'],
  ['a response', () => ({ body: webStream() }), sendText(''), INVALID, 'give its body'],
  [
    'a subscribe that wants a function',
    () => ({ subscribe: (listener) => listener(1) }),
    sendError(),
    INVALID,
    'threw',
  ],
  [
    'the same, for a second matcher',
    () => ({ subscribe: (listener) => listener(1) }),
    complete().or(stayPending(SHORT)),
    INVALID,
  ],
  ['an iterator with no next', () => ({ [Symbol.asyncIterator]: () => ({}) }), sendError(), INVALID, 'no method next'],
  [
    'an iterator that gives no result',
    () => ({ [Symbol.asyncIterator]: () => ({ next: async () => undefined }) }),
    sendError(),
    INVALID,
    'in place of { value, done }',
  ],
  [
    'a store that gives an observable',
    () => ({ subscribe: () => undefined, '@@observable': () => SOURCES.observable([1], undefined, []) }),
    sendValues([1]),
    MATCH,
  ],
  [
    'a promise that is also a stream',
    () => Object.assign(never(), { [Symbol.asyncIterator]: () => SOURCES.generator([1], undefined, []) }),
    stayPending(),
    MATCH,
  ],
])

it('refuses a web stream that was read elsewhere, and unlocks one that it read', async () => {
  const [used, fresh] = [webStream(), webStream()]
  const reader = used.getReader()
  await reader.read()
  reader.releaseLock()
  expect([await asyncStatusOf(used, sendValues([2])), await asyncStatusOf(fresh, complete()), fresh.locked]).toEqual([
    INVALID,
    MATCH,
    false,
  ])
})

it('reads an iterable that starts afresh each time', async () => {
  const items = [1]
  const stream = { [Symbol.asyncIterator]: () => SOURCES.generator([...items], undefined, []) }
  await asyncStatusOf(stream, complete())
  items.push(2)
  expect(await asyncStatusOf(stream, sendValues([1, 2]))).toBe(MATCH)
})

it('shows what was sent under .not', async () => {
  expect(await rejectionOf(expect(webStream()).not.toMeetAsync(sendValues(haveSizeOf(2))))).toContain('it sent [1, 2]')
})

it('advances a fake clock', async () => {
  mocks.useFakeTimers()
  async function* ticks() {
    for (const n of [1, 2]) yield await pause(20).then(() => n)
  }
  const status = await asyncStatusOf(ticks(), sendValues([1, 2], LONG))
  mocks.useRealTimers()
  expect(status).toBe(MATCH)
})

/** An observable that replays nothing. */
function hot() {
  const observers = new Set()
  return {
    observers,
    subscribe: (observer) => observers.add(observer) && (() => observers.delete(observer)),
    send: (event, value) => [...observers].map((observer) => observer[event](value)),
  }
}

it('lets go of a stream when the wait around it is cut off', async () => {
  const source = hot()
  expect(await rejectionOf(expect(() => source).toEventually(complete(LONG), SHORT))).toContain('cut off')
  expect(source.observers.size).toBe(0)
})

describe('matchers that are combined on one stream', () => {
  function queueOf(...items) {
    return {
      async *[Symbol.asyncIterator]() {
        while (items.length > 0) yield items.shift()
      },
    }
  }

  it('all hear what a hot one sent', async () => {
    const source = hot()
    const status = asyncStatusOf(source, complete(LONG).and(not(sendValues(contain('secret'), SHORT))))
    source.send('next', 'secret')
    source.send('complete')
    expect([await status, source.observers.size]).toEqual([MISMATCH, 0])
  })

  it('drain a queue once', async () => {
    expect(await asyncStatusOf(queueOf(1, 2), nimble.satisfyAllOf(complete(), sendValues([1, 2])))).toBe(MATCH)
    expect(await asyncStatusOf(queueOf(1, 2), sendValues([3]).or(sendValues([])))).toBe(MISMATCH)
  })

  it('ask for no item that none of them wants', async () => {
    const queue = queueOf(1, 2, 3)
    await asyncStatusOf(queue, sendValues([1], { take: 1 }).and(later(nimble.anything())))
    expect(await asyncStatusOf(queue, sendValues([2, 3]))).toBe(MATCH)
  })

  it('read it at each place where it stands', async () => {
    let count = 0
    const counter = { subscribe: (observer) => SOURCES.observable([++count], undefined, []).subscribe(observer) }
    expect(await asyncStatusOf([counter, counter], nimble.equal([sendValues([1]), sendValues([2])]))).toBe(MATCH)
  })

  it('let go of it when the wait around them is cut off', async () => {
    const source = hot()
    await rejectionOf(expect(() => source).toEventually(stayPending({ timeout: 1 }).and(never), SHORT))
    expect(source.observers.size).toBe(0)
  })
})

it('tears down an observable that takes a signal', async () => {
  const signals = []
  const source = { subscribe: (observer, { signal }) => signals.push(signal) && observer.next(1) }
  expect([await asyncStatusOf(source, sendValues([1], { take: 1 })), signals[0].aborted]).toEqual([MATCH, true])
})

it('gives up at the limit on items', async () => {
  const { message } = await nimble.evaluateAsync(SOURCES.observable(endless(), undefined, []), complete(LONG))
  expect(message).toContain('limit of 5,000,000 items')
})

describe('recordStream', () => {
  it('says in any failure how its stream ended', async () => {
    const source = hot()
    const recording = recordStream(source)
    const failure = () => nimble.evaluate(recording, haveSizeOf(1)).message
    expect(failure()).not.toContain('Ending')
    source.send('error', far)
    expect(failure()).toContain("Ending:   it failed with RangeError('too far')")
    expect(nimble.evaluate({ recording }, nimble.haveProperties({ recording: [1] })).message).toContain(
      '.recording: it failed',
    )
    expect(await rejectionOf(expect(recording).toEventually(contain(1), SHORT))).toContain('it failed')
    expect((await nimble.evaluateAsync(recording, complete())).message.match(/it failed/g)).toHaveLength(1)
  })

  it('is a live array, and a subject that goes on after a matcher', async () => {
    const source = hot()
    const recording = recordStream(source)
    source.send('next', 1)
    expect([[...recording], await asyncStatusOf(recording, sendValues([1], { take: 1 }))]).toEqual([[1], MATCH])
    const whole = asyncStatusOf(recording, sendValues([1, 2], LONG))
    source.send('next', 2)
    source.send('complete')
    expect([await whole, source.observers.size]).toEqual([MATCH, 0])
  })

  it('keeps the error', async () => {
    const recording = recordStream(SOURCES.generator([1], far, []))
    expect([await asyncStatusOf(recording, sendError(RangeError)), recording]).toEqual([MATCH, [1]])
  })

  it('stops, after which the end is unknown', async () => {
    const source = hot()
    const recording = recordStream(source)
    recording.stop()
    expect([source.observers.size, await asyncStatusOf(recording, complete())]).toEqual([0, INVALID])
  })
})

badArguments([
  [() => sendValues('ab'), 'sendValues: expected an array of values, or a matcher for one'],
  [() => sendValues(1, 2), 'got 1; put them in [ ]'],
  [() => sendValues([beSorted]), 'beSorted was left uncalled'],
  [() => sendValues([], { take: 0 }), 'option take: expected a whole number above 0'],
  [() => sendText('a', { until: '' }), 'option until: expected a RegExp, or a string that is not empty'],
  [() => sendText(), 'sendText: an argument is missing'],
  [() => sendError(undefined), 'sendError: got undefined'],
  [() => complete(500), 'an options object (timeout)'],
  [() => recordStream([1]), 'recordStream: expected one stream, got [1]'],
  [() => recordStream(locked()), 'recordStream: it is locked'],
])
