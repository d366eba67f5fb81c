import { once } from 'node:events'
import { createServer } from 'node:http'
import { PassThrough, Readable } from 'node:stream'
import { complete, sendError, sendText, sendValues } from 'nimble-matchers'
import { asyncStatusOf, asyncVerdicts, INVALID, MATCH, MISMATCH } from '#support'

const LONG = { timeout: 50_000 }

function changed(change) {
  const stream = new PassThrough()
  stream.write('ab')
  change(stream)
  return stream
}

asyncVerdicts([
  ['objects', () => Readable.from([{ id: 1 }, { id: 2 }]), sendValues([{ id: 1 }, { id: 2 }]), MATCH],
  ['bytes', () => changed((stream) => stream.end('c')), sendText('abc'), MATCH],
  ['an error', () => changed((stream) => stream.destroy(new RangeError('far'))), sendError(RangeError), MATCH],
  [
    'one that was read elsewhere',
    () => changed((stream) => stream.end().read(1)),
    sendText('b'),
    INVALID,
    'something else has read',
  ],
  [
    'one that a loop is reading',
    () =>
      changed((stream) =>
        stream[Symbol.asyncIterator]()
          .next()
          .catch(() => undefined),
      ),
    sendValues([]),
    INVALID,
    'recordStream',
  ],
  ['one that was destroyed', () => changed((stream) => stream.destroy()), sendError(), INVALID, 'closed it'],
  [
    'one that is piped',
    () => changed((stream) => stream.pipe(new PassThrough())),
    complete(),
    INVALID,
    'flowing to another reader',
  ],
])

it('destroys a stream that stays silent, and remembers one that ended', async () => {
  const [silent, ended] = [new PassThrough(), Readable.from(['a'])]
  expect([await asyncStatusOf(silent, complete({ timeout: 20 })), silent.destroyed]).toEqual([MISMATCH, true])
  expect([await asyncStatusOf(ended, complete()), await asyncStatusOf(ended, sendText('a'))]).toEqual([MATCH, MATCH])
})

it('reads the body of a fetch, and closes the connection of one that never ends', async () => {
  const closings = []
  const server = createServer((request, response) => {
    closings.push(once(response, 'close'))
    response.write('café ')
    if (request.url === '/whole') response.end('au lait')
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const bodyAt = async (path) => (await fetch(`http://127.0.0.1:${server.address().port}/${path}`)).body
  try {
    expect(await asyncStatusOf(await bodyAt('whole'), sendText('café au lait', LONG))).toBe(MATCH)
    expect(await asyncStatusOf(await bodyAt('endless'), sendText('café ', { timeout: 30 }))).toBe(INVALID)
    await Promise.all(closings)
  } finally {
    server.closeAllConnections()
    server.close()
  }
})
