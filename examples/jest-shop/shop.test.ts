import { haveProperties } from 'nimble-matchers'
import { haveLine } from 'team-matchers'

const order = { lines: [{ sku: 'jam', qty: 3 }] }

it('has the methods of the team', async () => {
  expect(order).toHaveLine('jam', (line) => line.qty > 2)
  await expect(Response.json(order)).toRespondWith(200, haveLine('jam', haveProperties({ qty: 3 })))
})

it('fails with the path through both matchers', () => {
  expect([order]).toAllPass(haveLine('jam', haveProperties({ qty: 2 })))
})

it('fails on a forgotten argument, even under .not', () => {
  // @ts-expect-error: the condition is missing
  expect(order).not.toHaveLine('tea')
})
