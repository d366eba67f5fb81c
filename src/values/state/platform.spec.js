import { beEmpty, containExactlyInAnyOrder, equal, matchDeeply } from 'nimble-matchers'
import { INVALID, MATCH, MISMATCH, stall, statusOf } from '#support'

function formWith(name) {
  const form = new FormData()
  form.append('photo', new File(['ab'], name))
  return form
}

function dispatched(event) {
  stall(1)
  new EventTarget().dispatchEvent(event)
  return event
}

// Each row makes a value from 1 or 2, and gives the verdicts on 1 against 1 and on 1 against 2.
it.each([
  ['files by name', (n) => new File(['ab'], `${n}.txt`), MATCH, MISMATCH],
  ['files by size', (n) => new File(['a'.repeat(n)], 'a.txt'), MATCH, MISMATCH],
  ['files by their time', (lastModified) => new File([], 'a.txt', { lastModified }), MATCH, MATCH],
  ['forms by their files', (n) => formWith(`${n}.png`), MATCH, MISMATCH],
  ['blobs by their bytes', (n) => new Blob([`a${n}`]), INVALID, INVALID],
  ['blobs by type', (n) => new Blob([], { type: `text/${n}` }), MATCH, MISMATCH],
  ['events by type', (n) => dispatched(new Event(`e${n}`)), MATCH, MISMATCH],
  ['events by detail', (n) => dispatched(new CustomEvent('e', { detail: { n } })), MATCH, MISMATCH],
  ['signals by reason', (n) => AbortSignal.abort(n), MATCH, MISMATCH],
  ['DOMExceptions by name', (n) => new DOMException('a', n === 1 ? 'AbortError' : 'DataError'), MATCH, MISMATCH],
  ['number formats', (n) => new Intl.NumberFormat(n === 1 ? 'de' : 'en'), MATCH, MISMATCH],
  ['collators', (n) => new Intl.Collator('en', { numeric: n === 1 }), MATCH, MISMATCH],
  ['locales', (n) => new Intl.Locale(n === 1 ? 'de' : 'en'), MATCH, MISMATCH],
  ['search parameters', (n) => new URLSearchParams({ n }), MATCH, MISMATCH],
  // Jest's jsdom has no fetch.
  ...(typeof Response === 'undefined'
    ? []
    : [
        ['requests by URL', (n) => new Request(`https://example.com/${n}`), MATCH, MISMATCH],
        ['requests by header', (n) => new Request('https://example.com', { headers: { n } }), MATCH, MISMATCH],
        ['responses by status', (n) => new Response(null, { status: 200 + n }), MATCH, MISMATCH],
        ['readable streams', (n) => new ReadableStream({ start: (stream) => stream.enqueue(n) }), INVALID, INVALID],
        ['writable streams', () => new WritableStream(), INVALID, INVALID],
        ['transform streams', () => new TransformStream(), INVALID, INVALID],
        ['compression streams', () => new CompressionStream('gzip'), INVALID, INVALID],
        ['decompression streams', () => new DecompressionStream('gzip'), INVALID, INVALID],
        ['encoder streams', () => new TextEncoderStream(), INVALID, INVALID],
        ['decoder streams', (n) => new TextDecoderStream('utf-8', { fatal: n === 1 }), INVALID, MISMATCH],
      ]),
  ...(typeof DOMRect === 'undefined' ? [] : [['rectangles', (n) => new DOMRect(0, 0, n, 1), MATCH, MISMATCH]]),
])('judges %s', (_title, make, same, different) => {
  for (const matcherFor of [
    (value) => equal([value]),
    (value) => matchDeeply([value]),
    (value) => containExactlyInAnyOrder([value]),
  ]) {
    expect([1, 2].map((n) => statusOf([make(1)], matcherFor(make(n))))).toEqual([same, different])
  }
})

if (typeof Response !== 'undefined') {
  it('never matches two bodies that it has not read', () => {
    expect(statusOf(new Response('ab'), equal(new Response('ab')))).toBe(INVALID)
    expect(statusOf(new Response('ab'), equal(new Response('cd')))).not.toBe(MATCH)
    expect(statusOf(new Response('ab'), equal(new Response('ab', { status: 404 })))).toBe(MISMATCH)
  })

  it('tells two bodies apart where Node shows their source', () => {
    const isShown = Object.getOwnPropertySymbols(new Response('ab')).some(({ description }) => description === 'state')
    expect(statusOf(new Response('ab'), equal(new Response('cd')))).toBe(isShown ? MISMATCH : INVALID)
    expect(statusOf(new Response(''), equal(new Response('')))).toBe(isShown ? MATCH : INVALID)
  })
}

if (typeof document !== 'undefined') {
  it('tells the styles of two elements apart', () => {
    const styleWith = (color) => Object.assign(document.createElement('p').style, { color })
    expect(['red', 'blue'].map((color) => statusOf(styleWith('red'), equal(styleWith(color))))).toEqual([
      MATCH,
      MISMATCH,
    ])
  })

  it('does not call a form that holds only text empty', () => {
    const formWithHtml = (innerHTML) => Object.assign(document.createElement('form'), { innerHTML })
    expect(['', 'text'].map((html) => statusOf(formWithHtml(html), beEmpty()))).toEqual([MATCH, MISMATCH])
  })
}

it('ignores where an event was dispatched', () => {
  const [here, there] = [new Event('a'), new Event('a')]
  Object.assign(new EventTarget(), { id: 1 }).dispatchEvent(here)
  expect(statusOf(here, equal(there))).toBe(MATCH)
})

it('compares an event of a subclass by the getters that both have', () => {
  class Ping extends Event {}
  expect(['a', 'b'].map((type) => statusOf(new Ping('a'), equal(new Event(type))))).toEqual([MATCH, MISMATCH])
})
