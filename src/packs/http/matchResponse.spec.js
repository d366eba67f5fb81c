import { beGreaterThan, beNil, contain, evaluateAsync, haveProperties, matchResponse, not } from 'nimble-matchers'
import { mocks } from '#runner'
import { asyncVerdicts, badArguments, factsIn, INVALID, MATCH, MISMATCH, rejectionOf } from '#support'

const json = (value, init) => () => Response.json(value, init)
const text = (body, init) => () => new Response(body, init)
const encode = (chunk) => new TextEncoder().encode(chunk)
const streaming = (source, init) => () => new Response(new ReadableStream(source), init)
const open = (init) => streaming({ start: (stream) => stream.enqueue(encode('data: 1')) }, init)
const megabyte = new Uint8Array(2 ** 20).fill(32)

function usedUp() {
  const response = new Response('1')
  void response.text()
  return response
}

/** A browser drops these headers from a Response that it makes, so they are put on afterwards. */
function cookies() {
  const headers = new Headers([
    ['set-cookie', 'a=1'],
    ['set-cookie', 'b=2'],
  ])
  return Object.defineProperty(new Response(''), 'headers', { value: headers })
}
const LONG = { timeout: 50_000 }

asyncVerdicts([
  ['a status', text('', { status: 201 }), matchResponse({ status: 201 }), MATCH],
  ['a predicate for the status', text(''), matchResponse({ status: (code) => code < 300 }), MATCH],
  [
    'another status',
    text('no table', { status: 500 }),
    matchResponse({ status: 200 }),
    MISMATCH,
    '.status',
    'no table',
  ],
  ['a header in any case', json(1), matchResponse({ headers: { 'CONTENT-Type': /json/ } }), MATCH],
  [
    'another header',
    json(1),
    matchResponse({ headers: { 'content-type': 'text/html' } }),
    MISMATCH,
    "['content-type']",
  ],
  ['a missing header', json(1), matchResponse({ headers: { etag: contain('a') } }), MISMATCH, 'it is missing'],
  ['a header that has to be missing', json(1), matchResponse({ headers: { etag: beNil() } }), MATCH],
  ['one of several cookies', cookies, matchResponse({ headers: { 'Set-Cookie': 'b=2' } }), MATCH],
  ['JSON', json({ id: 7 }), matchResponse({ json: { id: beGreaterThan(1) } }), MATCH],
  ['JSON that is null', json(null), matchResponse({ json: null }), MATCH],
  ['other JSON', json({ id: 7 }), matchResponse({ json: { id: 8 } }), MISMATCH, '.json.id: expected 8, got 7', '200'],
  ['a body that is not JSON', text('<html>'), matchResponse({ json: {} }), INVALID, 'not JSON', '<html>'],
  ['that with a wrong status', text('<html>', { status: 502 }), matchResponse({ status: 200, json: {} }), MISMATCH],
  ['a text', text('é!'), matchResponse({ text: /^é/ }), MATCH],
  ['no body', text(null, { status: 204 }), matchResponse({ text: '' }), MATCH],
  ['a used body that is not asked for', usedUp, matchResponse({ status: 200 }), MATCH],
  ['a used body that is asked for', usedUp, matchResponse({ json: 1 }), INVALID, 'read already'],
  ['an open body that is not asked for', open(), matchResponse({ status: 200 }, LONG), MATCH],
  ['an open body and a wrong status', open(), matchResponse({ status: 201, json: 1 }, LONG), MISMATCH, 'data: 1'],
  [
    'an open body that is asked for',
    open(),
    matchResponse({ text: /1/ }, { timeout: 20 }),
    INVALID,
    'not ended after 20 ms',
  ],
  [
    'a body that fails',
    streaming({ pull: (stream) => stream.error(new Error('reset')) }),
    matchResponse({ text: '' }),
    INVALID,
    'reset',
  ],
  [
    'an endless body',
    streaming({ pull: (stream) => stream.enqueue(megabyte) }),
    matchResponse({ text: '' }, LONG),
    INVALID,
    'limit of 64 MiB',
  ],
  [
    'a Request',
    () => new Request('http://localhost'),
    matchResponse({ status: 200 }),
    INVALID,
    'only a fetch Response',
  ],
  ['a plain object', () => ({ status: 200 }), matchResponse({ status: 200 }), INVALID],
  ['a promise of one', async () => new Response(), matchResponse({ status: 200 }), INVALID, 'await it'],
  ['a match under not', json({ token: 't' }), not(matchResponse({ status: 200 })), MISMATCH, 'token'],
  ['two on one response', json([1]), matchResponse({ json: [1] }).and(matchResponse({ text: '[1]' })), MATCH],
  [
    'one inside data',
    () => ({ reply: Response.json(1) }),
    haveProperties({ reply: matchResponse({ json: 1 }) }),
    MATCH,
  ],
])

it('shows the status and the body', async () => {
  const response = new Response('try later', { status: 503, statusText: 'Service Unavailable' })
  const { message } = await evaluateAsync(response, matchResponse({ status: 200 }))
  expect(factsIn(message)).toMatchObject({ Status: '503 Service Unavailable', Body: "'try later'" })
})

it('leaves the body for the test to read', async () => {
  const response = Response.json({ id: 7 })
  await expect(response).toMeetAsync(matchResponse({ json: { id: 7 } }))
  expect(await response.json()).toEqual({ id: 7 })
})

it('waits for a body that comes late, and advances fake timers only then', async () => {
  mocks.useFakeTimers()
  try {
    const late = streaming({
      start: (stream) => void setTimeout(() => [stream.enqueue(encode('1')), stream.close()], 50),
    })
    const response = late()
    await expect(response).toMeetAsync(matchResponse({ status: 200 }))
    expect(mocks.getTimerCount()).toBe(1)
    await expect(response).toMeetAsync(matchResponse({ json: 1 }))
  } finally {
    mocks.useRealTimers()
  }
})

it('says to use toMeetAsync', async () => {
  const applied = async () => expect(new Response()).toMeet(matchResponse({ status: 200 }))
  expect(await rejectionOf(applied())).toContain('toMeetAsync')
})

badArguments([
  [() => matchResponse({}), 'give at least one of status, headers, json and text'],
  [() => matchResponse(), 'give at least one'],
  [() => matchResponse({ json: 1, text: '1' }), 'not both'],
  [() => matchResponse({ status: 200, json: undefined }), 'json is undefined'],
  [() => matchResponse({ body: '' }), "unknown option 'body'"],
  [() => matchResponse({ status: '200' }), "a predicate as the status, got '200'"],
  [() => matchResponse({ headers: {} }), 'one or more headers'],
  [() => matchResponse({ headers: { age: 5 } }), 'as the header age, got 5'],
  [() => matchResponse({ headers: { 'a b': 'c' } }), "the name of a header, got 'a b'"],
  [() => matchResponse({ status: 200 }, { timeout: -1 }), 'option timeout'],
])
