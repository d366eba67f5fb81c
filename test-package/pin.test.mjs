// `npm run pin` adds to the pinned lists, and can never change what they hold.
import assert from 'node:assert/strict'
import { it } from 'node:test'
import { callSourceOf } from '../scripts/generate/samples.mjs'
import { withNewLabels, withNewNames } from '../scripts/pin/additions.mjs'

const nimble = { bark: (times) => `bark(${times})`, sit: () => 'sit()' }
const pinned = { bark: { call: 'bark(2)', label: 'bark(2)' } }

it('adds a new name', () => assert.deepEqual(withNewNames(['sit'], ['sit', 'bark']), ['bark', 'sit']))

it('removes no name', () => assert.throws(() => withNewNames(['bark', 'sit'], ['sit']), /have to stay: bark$/))

it('adds a new label, and keeps the call of an old one whose example has changed', () => {
  assert.deepEqual(withNewLabels(pinned, { bark: 'bark(3)', sit: 'sit()' }, nimble), {
    ...pinned,
    sit: { call: 'sit()', label: 'sit()' },
  })
})

it('changes no label', () => {
  const changed = { bark: (times) => `woof(${times})` }
  assert.throws(() => withNewLabels(pinned, { bark: 'bark(2)' }, changed), /bark\(2\) is pinned.*woof\(2\)/)
})

const callIn = (example) => callSourceOf({ name: 'bark', method: 'toBark', example })

it('takes a new call from the example, with the declarations that its arguments need', () => {
  assert.equal(callIn('expect(rex).toMeet(bark(2))'), 'bark(2)')
  assert.equal(
    callIn('const one = 1\nconst rex = vi.fn()\nconst times = one + 1\nawait expect(rex).toBark(times)'),
    '(() => { const one = 1; const times = one + 1; return bark(times) })()',
  )
})

it('refuses an example that starts with another matcher', () =>
  assert.throws(() => callIn('expect([rex]).toAllPass(bark(2))'), /has to apply it directly/))
