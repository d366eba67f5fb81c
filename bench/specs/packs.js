import * as nimble from 'nimble-matchers'
import { addMatchers, arg, beGreaterThan, defineMatcher, part } from 'nimble-matchers'
import { failing, race, raceAsync, record, thousand, used } from './measure.js'

const mocks = typeof jest === 'undefined' ? vi : jest
const LONG = { timeout: 60_000 }

const haveAge = defineMatcher({
  name: 'haveAge',
  args: [String, arg.condition],
  match: (pack, name, condition) => part([name, 'age'], pack[name].age, condition),
  message: 'have that age',
})
addMatchers({ haveAge })
expect.extend({ toDoNothing: () => ({ pass: true, message: () => '' }) })

it("times a user's matcher", () => {
  const [pack, old] = [{ rex: { age: 3 } }, beGreaterThan(2)]
  race(
    {
      empty: thousand(() => expect(pack).toDoNothing('rex', old)),
      user: thousand(() => expect(pack).toHaveAge('rex', old)),
    },
    100,
  )
})

// An older release may be measured too.
const itWithUntil = 'matched' in nimble ? it : it.skip

itWithUntil.each([1, 10])('times text up to a mark, in %i MB', (megabytes) => {
  const chunk = Buffer.from('data: 0123456789 0123456789 0123456789 0123456789 0123456789 01\n')
  async function* events() {
    for (let sent = 0; sent < megabytes * 1e6; sent += chunk.length) yield chunk
    yield 'done'
  }
  const read = () => expect(events()).toSendText((text) => text.endsWith('done'), { until: 'done', ...LONG })
  return raceAsync({ [`sendText ${megabytes}`]: read }, 5)
})

describe.each([10_000, 100_000])('%i', (size) => {
  const numbers = Array.from({ length: size }, (_, index) => index)
  async function* stream(atEnd) {
    for (const number of numbers) yield number
    atEnd?.()
  }

  it('times a stream', () => {
    const byHand = async () => {
      const items = []
      for await (const item of stream()) items.push(item)
      expect(items).toContainExactly(numbers)
    }
    return raceAsync(
      { [`for await ${size}`]: byHand, [`sendValues ${size}`]: () => expect(stream()).toSendValues(numbers, LONG) },
      11,
    )
  })

  it('weighs a stream at its last item', async () => {
    for (let round = 0; round < 3; round++) {
      const before = used()
      await expect(stream(() => record(`stream memory ${size}`, (used() - before) / 2 ** 20))).toSendValues(
        numbers,
        LONG,
      )
    }
  })

  it('times the calls of a mock', () => {
    const argumentsOf = (id, name = `user ${id}`) => ['PUT', { id, name }]
    const api = { open: mocks.fn(), save: mocks.fn() }
    api.open()
    for (const id of numbers) api.save(...argumentsOf(id))
    const [last, wrong, all] = [
      argumentsOf(size - 1),
      argumentsOf(size - 1, 'Ann'),
      numbers.map((id) => argumentsOf(id)),
    ]
    const allButOne = all.with(-1, wrong)
    const works = {
      toHaveBeenCalledWith: () => expect(api.save).toHaveBeenCalledWith(...last),
      'haveCall passing': () => expect(api.save).toHaveCall(last),
      'haveCall failing': () => failing(() => expect(api.save).toHaveCall(wrong)),
      'haveCalls passing': () => expect(api.save).toHaveCalls(all),
      'haveCalls failing': () => failing(() => expect(api.save).toHaveCalls(allButOne)),
      'haveCallsInOrder passing': () => expect(api).toHaveCallsInOrder(['open', ['save', ...last]]),
      'haveCallsInOrder failing': () => failing(() => expect(api).toHaveCallsInOrder(['open', ['save', ...wrong]])),
    }
    race(
      Object.fromEntries(Object.entries(works).map(([name, work]) => [`${name} ${size}`, work])),
      size > 10_000 ? 3 : 7,
    )
  })
})
