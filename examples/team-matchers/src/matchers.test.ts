import assert from 'node:assert/strict'
import { it } from 'node:test'
import { checkMatcher, haveProperties } from 'nimble-matchers'
import { haveLine, respondWith } from './matchers.js'

const orderOf = (qty: number) => ({ lines: [{ sku: 'jam', qty }] })

it('haveLine hands on the line with that sku', async () => {
  const messages = await checkMatcher(haveLine('jam', haveProperties({ qty: 2 })), {
    matches: [orderOf(2)],
    mismatches: [orderOf(3), { lines: [] }],
    invalid: [null, { lines: 'none' }],
  })
  assert.match(messages[0], /\.lines\[0\]\.qty: expected 2, got 3/)
  assert.match(messages[1], /it has no such line/)
})

it('haveLine needs its condition', () => {
  // @ts-expect-error: the compiler says so too
  assert.throws(() => haveLine('jam'), /haveLine/)
})

it('respondWith reads the status and the body', async () => {
  const [message] = await checkMatcher(respondWith(201, { id: 7 }), {
    matches: [Response.json({ id: 7 }, { status: 201 })],
    mismatches: [Response.json({ id: 8 })],
    invalid: [new Response('no JSON'), { status: 201 }],
  })
  assert.match(message, /\.status: expected 201, got 200\n.*\.body\.id: expected 7, got 8/)
})
