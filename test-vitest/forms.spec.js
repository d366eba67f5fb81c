import { beEmpty, bridge, matchers } from 'nimble-matchers'
import { chai } from 'vitest'
import { Dog, failureOf, rejectionOf } from '#support'

// Browser mode adds matchers for the DOM, whose names are free everywhere else.
it.skipIf(globalThis.document)('knows every method of this Vitest as one that bridge must not replace', () => {
  // Without isolation, other spec files may have added theirs.
  const added = [...Object.keys(matchers), 'toBeMultipleOf', 'toBeAbove', 'toTotal', 'toBeBroken', 'toBeEven']
  const own = Object.getOwnPropertyNames(chai.Assertion.prototype).filter(
    (name) => /^to[A-Z]/.test(name) && !added.includes(name),
  )
  expect(own.length).toBeGreaterThan(30)
  expect(own.filter((name) => !failureOf(() => bridge({ [name]: beEmpty })))).toEqual([])
})

it('records soft failures and goes on', async ({ task, expect }) => {
  expect.soft(1).toBeKindOf(Dog)
  expect.soft(null).not.toBeKindOf(Dog)
  expect.soft(1).toBeCloseTo(2, { within: 0.5 })
  await expect.soft(() => 1).toEventually(2, { timeout: 5 })
  const errors = task.result.errors.splice(0)
  task.result.state = 'run'
  expect(errors.map(({ message }) => /to (be|eventually) \w+/.exec(message)[0])).toEqual([
    'to be a',
    'to be a',
    'to be within',
    'to eventually equal',
  ])
})

it('works under poll', async () => {
  let count = 0
  await expect.poll(() => ++count, { interval: 1, timeout: 50_000 }).toBeInTheRangeOf(3, 9)
  await expect.poll(() => ++count, { interval: 1, timeout: 50_000 }).toBeCloseTo(6, { within: 1 })
  expect(count).toBe(5)
  expect(await rejectionOf(expect.poll(() => null, { timeout: 20 }).not.toBeEmpty())).toBeDefined()
})
