import { beGreaterThan, eventually, haveSizeOf } from 'nimble-matchers'
import { badArguments, factsIn, rejectionOf } from '#support'

it('resolves to the value that matched', async () => {
  let count = 0
  expect(await eventually(async () => ++count, beGreaterThan(2))).toBe(3)
  const names = []
  setTimeout(() => names.push('Rex'), 5)
  expect(await eventually(names, haveSizeOf(1))).toBe(names)
})

it('fails with the last value, at the line of its call', async () => {
  const error = await eventually(() => 41, 42, { timeout: 20 }).catch((thrown) => thrown)
  expect(factsIn(error.message)).toMatchObject({ Expected: 'to eventually equal 42', 'Last value': '41' })
  expect(/\n +at .*/.exec(error.stack)[0]).toContain('eventually.spec')
})

it('refuses what can never change', async () => {
  expect(await rejectionOf(eventually(7, 7))).toContain('7 can never change')
})

badArguments([
  [() => eventually(() => 1), 'eventually: an argument is missing'],
  [() => eventually(() => 1, 1, { timout: 1 }), "unknown option 'timout'"],
])
