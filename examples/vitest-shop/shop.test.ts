import { haveProperties } from 'nimble-matchers'
import { haveLine } from 'team-matchers'
import { expect, it, vi } from 'vitest'

const basket = { lines: [{ sku: 'tea', qty: 1 }] }

it("nests the team's matchers in ours and in the runner's", () => {
  const save = vi.fn()
  save(basket)
  expect(save).toHaveCall([haveLine('tea', (line) => line.qty === 1)])
  expect(save).toHaveBeenCalledWith(expect.toHaveLine('tea', haveProperties({ qty: 1 })))
})

it('fails on the status and the body at once', async () => {
  await expect(Response.json(basket)).toRespondWith(201, haveLine('jam', haveProperties({ qty: 1 })))
})

it('fails on a sku that is no text, even under .not', () => {
  // @ts-expect-error: a sku is a string
  expect(basket).not.toHaveLine(7, haveProperties({ qty: 1 }))
})
