import { addMatchers, beEmpty, beIn, bridge, matchers } from 'nimble-matchers'
import { chai } from 'vitest'
import { Dog, FURTHER_METHODS, failureOf, rejectionOf } from '#support'

// Browser mode adds matchers for the DOM, whose names are free everywhere else.
it.skipIf(globalThis.document)('knows every method of this Vitest as one that bridge must not replace', () => {
  // Without isolation, other spec files may have added theirs.
  const added = [
    ...Object.keys(matchers),
    ...FURTHER_METHODS,
    'toBeMultipleOf',
    'toBeAbove',
    'toPassLate',
    'toGiveNoPass',
    'toBeDivisibleBy',
    'toPassLater',
    'toPassTwoLater',
    'toAllPassLater',
    'toTotal',
    'toBeBroken',
    'toBeEven',
    'toBeHexadecimal',
    'toFailLater',
  ]
  // They may also have loaded /extended, whose methods go through our dispatcher.
  const isOurs = (name) => chai.Assertion.prototype[name].name === 'dispatchMethod'
  const own = Object.getOwnPropertyNames(chai.Assertion.prototype).filter(
    (name) => /^to[A-Z]/.test(name) && !added.includes(name) && !isOurs(name),
  )
  expect(own.length).toBeGreaterThan(30)
  expect(own.filter((name) => !failureOf(() => bridge({ [name]: beEmpty })))).toEqual([])
})

function takeErrors({ result }) {
  result.state = 'run'
  return result.errors.splice(0).map(({ message }) => message)
}

it('records soft failures and goes on', async ({ task, expect }) => {
  expect.soft(1).toBeKindOf(Dog)
  expect.soft(null).not.toBeKindOf(Dog)
  expect.soft(1).toBeCloseTo(2, { within: 0.5 })
  expect(takeErrors(task).map((message) => /to be \w+/.exec(message)[0])).toEqual([
    'to be a',
    'to be a',
    'to be within',
  ])
})

it('fails a soft wait as it does any asynchronous matcher', async ({ task, expect }) => {
  expect.extend({ toFailLater: async () => ({ pass: false, message: () => 'later' }) })
  // Vitest 3.0 records no such failure, and rejects instead.
  const rejectionOrErrors = (assertion) =>
    assertion.then(
      () => ({ recorded: takeErrors(task) }),
      ({ message }) => ({ rejected: [message] }),
    )
  const [way] = Object.keys(await rejectionOrErrors(expect.soft(1).toFailLater()))
  expect(await rejectionOrErrors(expect.soft(() => 1).toEventually(2, { timeout: 5 }))).toEqual({
    [way]: [expect.stringContaining('to eventually equal 2')],
  })
  expect(await rejectionOrErrors(expect.soft(1).toMeetAsync(2))).toEqual({
    [way]: [expect.stringContaining('to equal 2')],
  })
})

it('works under poll', async () => {
  let count = 0
  await expect.poll(() => ++count, { interval: 1, timeout: 50_000 }).toBeInTheRangeOf(3, 9)
  await expect.poll(() => ++count, { interval: 1, timeout: 50_000 }).toBeCloseTo(6, { within: 1 })
  expect(count).toBe(5)
  expect(await rejectionOf(expect.poll(() => null, { timeout: 20 }).not.toBeEmpty())).toBeDefined()
})

it('waits under poll', async () => {
  let count = 0
  await expect.poll(() => ++count, { interval: 1, timeout: 50_000 }).toMeetAsync(async (n) => n === 3)
  expect(count).toBe(3)
})

it("gives a wait no asymmetric form on the expect of a test's context", ({ expect }) => {
  for (const name of ['toEventually', 'toMeetAsync', 'toResolveTo'])
    expect(() => expect[name](1)).toThrow('no asymmetric form')
})

it('refuses a name that Vitest has and Jest lacks', () => {
  expect(() => addMatchers({ toBeOneOf: beIn })).toThrow("would replace the runner's own toBeOneOf")
})

it.runIf(expect.schemaMatching)('prints schemaMatching on one line, and leads the path into its schema', () => {
  const schema = {
    '~standard': { version: 1, vendor: 'x', validate: () => ({ issues: [{ message: 'too small', path: ['id'] }] }) },
  }
  const assertion = () => expect({ user: { id: 0 } }).toMeet({ user: expect.schemaMatching(schema) })
  expect(assertion).toThrow('.user.id: too small')
  expect(assertion).not.toThrow('\\n')
})
