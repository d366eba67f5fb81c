// Generated from the doc comments by npm run generate. Do not edit.
import { anything, beEmpty, beFalsy, beGreaterThan, beGreaterThanOrEqualTo, beKindOf, beLessThan, beLessThanOrEqualTo, beNil, beSorted, beTruthy, beUnique, captor, change, contain, containExactlyInAnyOrder, defineProtocol, describedAs, endWith, equal, haveDescription, haveOccurrencesOf, haveProperties, haveProperty, haveSizeOf, haveValue, listOf, map, matchJson, matchPattern, matchResponse, mismatch, not, optional, passAssertions, resolveTo, satisfy, startWith, throwError } from 'nimble-matchers'
import { mocks as vi } from '#runner'

it('beSorted', async () => {
  expect.hasAssertions()
  expect([1, 2, 2]).toMeet(beSorted())
  expect([{ age: 5 }, { age: 3 }]).toMeet(beSorted({ by: 'age', descending: true }))
})

it('beUnique', async () => {
  expect.hasAssertions()
  expect([{ id: 1 }, { id: 2 }]).toMeet(beUnique())
  expect(['Rex', 'rex']).not.toMeet(beUnique({ by: (name) => name.toLowerCase() }))
})

it('haveOccurrencesOf', async () => {
  expect.hasAssertions()
  expect(['ok', 'failed', 'ok']).toMeet(haveOccurrencesOf('ok', 2))
  expect('retry, retry, done').toMeet(haveOccurrencesOf('retry', beLessThan(3)))
})

it('allPass', async () => {
  expect.hasAssertions()
  expect([{ age: 3 }, { age: 5 }]).toAllPass(haveProperties({ age: beGreaterThan(2) }))
  expect([2, 4]).toAllPass((n) => n % 2 === 0)
})

it('contain', async () => {
  expect.hasAssertions()
  expect('good dog').toMeet(contain('dog', 'good'))
  expect([{ id: 1 }, { id: 2 }]).toMeet(contain({ id: 2 }))
})

it('containElementSatisfying', async () => {
  expect.hasAssertions()
  expect([null, { id: 1 }]).toContainElementSatisfying(haveProperties({ id: 1 }))
  expect([1, 2]).toContainElementSatisfying((n) => n % 2 === 0)
})

it('containExactly', async () => {
  expect.hasAssertions()
  expect(new Set(['a', 'b'])).toContainExactly(['a', startWith('b')])
})

it('beSupersetOf', async () => {
  expect.hasAssertions()
  expect([3, 1, 2]).toBeSupersetOf([1, 2])
  expect([1]).not.toBeSupersetOf([1, 1])
})

it('containExactlyInAnyOrder', async () => {
  expect.hasAssertions()
  expect([1, 2]).toContainExactlyInAnyOrder([expect.any(Number), 1])
})

it('containInOrder', async () => {
  expect.hasAssertions()
  expect(['open', 'read', 'read', 'close']).toContainInOrder(['open', 'close'])
  expect(['open', 'read', 'close']).not.toContainInOrder(['open', 'close'], { adjacent: true })
})

it('containOnly', async () => {
  expect.hasAssertions()
  expect(['ok', 'ok', 'skip']).toContainOnly(['ok', 'skip', 'todo'])
})

it('haveItemAt', async () => {
  expect.hasAssertions()
  expect(['a', 'b', 'c']).toHaveItemAt(-1, 'c')
})

it('beEmpty', async () => {
  expect.hasAssertions()
  expect(new Map().keys()).toBeEmpty()
  expect({ a: 1 }).not.toBeEmpty()
})

it('haveSizeOf', async () => {
  expect.hasAssertions()
  expect(new Set(['a', 'b'])).toHaveSizeOf(2)
  expect({ a: 1 }).toHaveSizeOf(beLessThan(3))
})

it('endWith', async () => {
  expect.hasAssertions()
  expect('photo.png').toEndWith('.png')
  expect(new Set([1, 2, 3])).toEndWith(2, 3)
})

it('startWith', async () => {
  expect.hasAssertions()
  expect('Rex').toStartWith('R')
  expect([1, 2, 3]).toStartWith(1, beGreaterThan(1))
})

it('haveEntries', async () => {
  expect.hasAssertions()
  expect(new Map([['a', 1], ['b', 2]])).toHaveEntries({ b: beGreaterThan(1) })
})

it('haveEntry', async () => {
  expect.hasAssertions()
  expect(new URLSearchParams('page=2')).toHaveEntry('page', '2')
})

it('haveKey', async () => {
  expect.hasAssertions()
  expect(new Map([['id', 1]])).toHaveKey('id')
  expect({ userId: 1 }).toHaveKey(endWith('Id'))
})

it('haveValue', async () => {
  expect.hasAssertions()
  expect(new Map([['id', 1]])).toMeet(haveValue(1))
})

it('change', async () => {
  expect.hasAssertions()
  const queue = []
  expect(() => queue.push('job')).toMeet(change(() => queue.length, { from: 0, by: 1 }))
  expect(() => queue.includes('job')).not.toMeet(change(() => queue))
})

it('emit', async () => {
  expect.hasAssertions()
  const door = new EventTarget()
  expect(() => door.dispatchEvent(new Event('open'))).toEmit(door, 'open', haveSizeOf(1))
})

it('succeed', async () => {
  expect.hasAssertions()
  const queue = ['job']
  expect(() => queue.length === 1 || mismatch(`the queue holds ${queue.length}`)).toSucceed()
})

it('matchError', async () => {
  expect.hasAssertions()
  await expect(Promise.reject(new RangeError('too far'))).rejects.toMatchError({ errorType: RangeError, message: 'too far' })
})

it('throwError', async () => {
  expect.hasAssertions()
  expect(() => JSON.parse('{')).toThrowError({ errorType: SyntaxError, message: /JSON/ })
  expect(() => JSON.parse('{}')).not.toMeet(throwError())
})

it('beIdenticalTo', async () => {
  expect.hasAssertions()
  const rex = { name: 'Rex' }
  expect(rex).toBeIdenticalTo(rex)
  expect(rex).not.toBeIdenticalTo({ name: 'Rex' })
})

it('beIn', async () => {
  expect.hasAssertions()
  expect('red').toBeIn(['red', 'green'])
  expect(7).toBeIn([0, beGreaterThan(5)])
})

it('beNil', async () => {
  expect.hasAssertions()
  expect(new Map().get('key')).toBeNil()
})

it('bePresent', async () => {
  expect.hasAssertions()
  expect(0).toBePresent()
  expect(3).toBePresent(beGreaterThan(2))
})

it('beFalse', async () => {
  expect.hasAssertions()
  expect(0).not.toBeFalse()
})

it('beTrue', async () => {
  expect.hasAssertions()
  expect([1].includes(1)).toBeTrue()
})

it('beFalsy', async () => {
  expect.hasAssertions()
  expect(['', 0, null]).toAllPass(beFalsy())
})

it('beTruthy', async () => {
  expect.hasAssertions()
  expect(['a', 1]).toAllPass(beTruthy())
})

it('equal', async () => {
  expect.hasAssertions()
  expect({ tags: new Set(['a']), note: undefined }).toMeet(equal({ tags: new Set(['a']) }))
})

it('haveDescription', async () => {
  expect.hasAssertions()
  expect(new URL('https://example.com/a')).toMeet(haveDescription(endWith('/a')))
})

it('haveProperties', async () => {
  expect.hasAssertions()
  expect({ name: 'Rex', owner: { id: 7, city: 'Oslo' } }).toHaveProperties({ owner: { id: beGreaterThan(0) } })
  expect({ pups: [{ id: 2, age: 1 }, { id: 1, age: 1 }] }).toHaveProperties({ pups: [{ id: 1 }, { id: 2 }] }, { ignoreOrder: true })
})

it('haveProperty', async () => {
  expect.hasAssertions()
  expect({ owners: [{ id: 7 }] }).toMeet(haveProperty('owners[0].id', beGreaterThan(0)))
  expect({ owners: [{ id: 7 }] }).not.toMeet(haveProperty('**.password'))
})

it('matchDeeply', async () => {
  expect.hasAssertions()
  expect({ name: 'Rex', born: new Date(0) }).toMatchDeeply({ name: 'Rex', born: new Date(0) })
  expect({ id: 1, owner: { id: 7 } }).toMatchDeeply({ id: 2, owner: { id: 7 } }, { keyPaths: ['owner.id'] })
  const saved = { id: 9, tags: ['b', 'a'], total: 0.1 + 0.2 }
  expect(saved).toMatchDeeply({ tags: ['a', 'b'], total: 0.3 }, { ignorePaths: ['**.id'], ignoreOrder: true, tolerance: { within: 1e-9 } })
})

it('anything', async () => {
  expect.hasAssertions()
  expect([null, 2]).toContainExactly([anything(), 2])
})

it('captor', async () => {
  expect.hasAssertions()
  const id = captor(beKindOf(Number))
  expect({ id: 7 }).toEqual({ id })
  expect(id.value).toBe(7)
})

it('describedAs', async () => {
  expect.hasAssertions()
  expect(21).toMeet(describedAs('be an adult', beGreaterThanOrEqualTo(18)))
})

it('map', async () => {
  expect.hasAssertions()
  expect(new Date(0)).toMeet(map((date) => date.getUTCFullYear(), 1970))
})

it('not', async () => {
  expect.hasAssertions()
  expect(['a', 'b']).toAllPass(not(beEmpty()))
})

it('passAssertions', async () => {
  expect.hasAssertions()
  expect([{ age: 3 }]).toAllPass(passAssertions((dog) => expect(dog.age).toBe(3)))
})

it('satisfy', async () => {
  expect.hasAssertions()
  expect({ port: 8080 }).toHaveProperties({ port: satisfy((port) => port % 2 === 0, 'be even') })
})

it('satisfyAllOf', async () => {
  expect.hasAssertions()
  expect('Rex').toSatisfyAllOf(startWith('R'), haveSizeOf(3))
})

it('satisfyAnyOf', async () => {
  expect.hasAssertions()
  expect(null).toSatisfyAnyOf(startWith('R'), beNil())
})

it('beCloseTo', async () => {
  expect.hasAssertions()
  expect(9.95).toBeCloseTo(10, { within: 0.1 })
  expect({ x: 101, y: [199] }).toBeCloseTo({ x: 100, y: [200] }, { relative: 0.01 })
})

it('beGreaterThan', async () => {
  expect.hasAssertions()
  expect(3).toMeet(beGreaterThan(2))
})

it('beGreaterThanOrEqualTo', async () => {
  expect.hasAssertions()
  expect(new Date(5)).toMeet(beGreaterThanOrEqualTo(new Date(5)))
})

it('beInTheRangeOf', async () => {
  expect.hasAssertions()
  expect(10).toBeInTheRangeOf(1, 10)
  expect(10).not.toBeInTheRangeOf(1, 10, { excludeEnd: true })
})

it('beLessThan', async () => {
  expect.hasAssertions()
  expect(1).toMeet(beLessThan(2))
})

it('beLessThanOrEqualTo', async () => {
  expect.hasAssertions()
  expect('a').toMeet(beLessThanOrEqualTo('a'))
})

it('haveMaxValueOf', async () => {
  expect.hasAssertions()
  expect([3, 1, 2]).toHaveMaxValueOf(beLessThan(4))
})

it('haveMinValueOf', async () => {
  expect.hasAssertions()
  expect([3, 1, 2]).toHaveMinValueOf(1)
})

it('equalCompressingWhitespace', async () => {
  expect.hasAssertions()
  expect('  good\n  dog ').toEqualCompressingWhitespace('good dog')
})

it('equalIgnoringCase', async () => {
  expect.hasAssertions()
  expect('straße').toEqualIgnoringCase('STRASSE')
})

it('matchPattern', async () => {
  expect.hasAssertions()
  expect({ id: 'u-17' }).toHaveProperties({ id: matchPattern(/^u-\d+$/) })
})

it('beCase', async () => {
  expect.hasAssertions()
  expect({ kind: 'circle', radius: 2 }).toBeCase('kind', 'circle', (circle) => {
    expect(circle.radius).toBe(2)
  })
})

it('beExactInstanceOf', async () => {
  expect.hasAssertions()
  expect(new Error('no')).toBeExactInstanceOf(Error)
  expect(new TypeError('no')).not.toBeExactInstanceOf(Error)
})

it('beKindOf', async () => {
  expect.hasAssertions()
  expect(new TypeError('no')).toBeKindOf(Error)
  expect('Rex').toBeKindOf(String)
})

it('beSubclassOf', async () => {
  expect.hasAssertions()
  expect(TypeError).toBeSubclassOf(Error)
})

it('conformTo', async () => {
  expect.hasAssertions()
  const Wolf = defineProtocol('Wolf', { howl: Function, age: beGreaterThan(0), den: optional(String) })
  expect({ howl() {}, age: 3 }).toConformTo(Wolf)
  expect({ name: 'Rex' }).toConformTo({ name: String })
})

it('listOf', async () => {
  expect.hasAssertions()
  expect({ tags: ['a'], pups: [{ age: 1 }] }).toConformTo({ tags: listOf(String), pups: listOf({ age: Number }) })
})

it('respondTo', async () => {
  expect.hasAssertions()
  expect(new Map()).toRespondTo('get')
  expect(Map).toRespondTo('get')
})

it('beAfter', async () => {
  expect.hasAssertions()
  expect(new Date('2032-01-01T00:00:00Z')).toBeAfter('2031-05-04T09:30:00Z')
})

it('beBefore', async () => {
  expect.hasAssertions()
  expect(new Date('2031-01-01T00:00:00Z')).toBeBefore('2031-05-04T09:30:00Z')
})

it('beSameDay', async () => {
  expect.hasAssertions()
  expect('2031-05-04T23:30:00Z').toBeSameDay('2031-05-05', { timeZone: 'Europe/Oslo' })
})

it('beSameInstant', async () => {
  expect.hasAssertions()
  expect('2031-05-04T11:30:00+02:00').toBeSameInstant(new Date('2031-05-04T09:30:01Z'), { within: 1000 })
})

it('matchJson', async () => {
  expect.hasAssertions()
  expect('{"id": 7, "tags": ["new"]}').toMeet(matchJson({ id: beGreaterThan(0), tags: ['new'] }))
  expect({ body: '{"id": 7, "name": "Rex"}' }).toHaveProperties({ body: matchJson(haveProperties({ id: 7 })) })
})

it('matchResponse', async () => {
  expect.hasAssertions()
  const response = Response.json({ id: 7 }, { status: 201 })
  await expect(response).toMeetAsync(matchResponse({ status: 201, headers: { 'Content-Type': /json/ }, json: { id: 7 } }))
})

it('haveCall', async () => {
  expect.hasAssertions()
  const request = vi.fn().mockReturnValue(200)
  request('GET', { id: 7 })
  expect(request).toHaveCall(['GET', haveProperties({ id: 7 })], { returned: 200 })
  expect(request).toHaveCall(startWith('POST'), { times: 0 })
})

it('haveCalls', async () => {
  expect.hasAssertions()
  const log = vi.fn()
  log('a')
  log('b', 2)
  expect(log).toHaveCalls([['a'], ['b', 2]])
  expect(log).toHaveCalls(containExactlyInAnyOrder([['b', 2], ['a']]))
})

it('haveCallsInOrder', async () => {
  expect.hasAssertions()
  const file = { open: vi.fn(), write: vi.fn(), close: vi.fn() }
  file.open()
  file.write('Rex')
  file.close()
  expect(file).toHaveCallsInOrder(['open', ['write', 'Rex'], 'close'], { exactly: true })
})

it('rejectWith', async () => {
  expect.hasAssertions()
  await expect(Promise.reject(new RangeError('too far'))).toRejectWith({ errorType: RangeError, message: /far/ })
})

it('resolveTo', async () => {
  expect.hasAssertions()
  await expect({ user: Promise.resolve({ id: 7 }) }).toMeetAsync(haveProperties({ user: resolveTo({ id: 7 }) }))
})

it('stayPending', async () => {
  expect.hasAssertions()
  await expect(new Promise(() => {})).toStayPending()
  await expect(new ReadableStream()).toStayPending({ timeout: 20 })
})

it('complete', async () => {
  expect.hasAssertions()
  async function* rows() { yield 1 }
  await expect(rows()).toComplete({ timeout: 500 })
})

it('sendError', async () => {
  expect.hasAssertions()
  async function* rows() { yield 1; throw new RangeError('too far') }
  await expect(rows()).toSendError(RangeError)
})

it('sendText', async () => {
  expect.hasAssertions()
  async function* page() { yield '<h1>'; yield 'Rex</h1>' }
  await expect(page()).toSendText(startWith('<h1>Rex'))
  await expect(page()).toSendText('<h1>', { until: '>' })
})

it('sendValues', async () => {
  expect.hasAssertions()
  async function* count() { for (let n = 1; ; n++) yield n }
  await expect(count()).toSendValues([1, 2, beGreaterThan(2)], { take: 3 })
})

it('toMeet', async () => {
  expect.hasAssertions()
  expect(3).toMeet(beGreaterThan(2).and(beLessThan(4)), 'the number of dogs')
})

it('toMeetAsync', async () => {
  expect.hasAssertions()
  const rows = []
  const save = async () => rows.push('order')
  await expect(save).toMeetAsync(change(async () => rows.length, { by: 1 }))
})

it('toEventually', async () => {
  expect.hasAssertions()
  const names = []
  setTimeout(() => names.push('Rex'), 20)
  await expect(() => names).toEventually(contain('Rex'))
})

it('toNever', async () => {
  expect.hasAssertions()
  const errors = []
  await expect(errors).toNever(haveSizeOf(1), { timeout: 30 })
})

it('toAlways', async () => {
  expect.hasAssertions()
  const queue = ['job']
  await expect(() => queue.length).toAlways(1, { timeout: 30 })
})
