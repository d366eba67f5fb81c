// Generated from the doc comments by npm run generate. Do not edit.
import { allPass, anything, beCloseTo, beEmpty, beFalsy, beGreaterThan, beGreaterThanOrEqualTo, beIdenticalTo, beLessThan, beLessThanOrEqualTo, beNil, beTruthy, captor, change, contain, containExactlyInAnyOrder, describedAs, endWith, equal, haveDescription, haveProperties, haveProperty, haveSizeOf, haveValue, listOf, map, matchJson, matchPattern, matchResponse, mismatch, not, optional, passAssertions, resolveTo, satisfy, startWith, throwError } from 'nimble-matchers'
import { mocks as vi } from '#runner'
import { expectFailure } from '#support'

it('the introduction passes its example', async () => {
  expect.hasAssertions()
  expect('Rex').toStartWith('R')
  expect('Rex').toMeet(startWith('R'))
  expect({ name: 'Rex' }).toHaveProperties({ name: startWith('R') })
})

it('beSorted passes its example', async () => {
  expect.hasAssertions()
  expect([1, 2, 2]).toBeSorted()
  expect([{ age: 5 }, { age: 3 }]).toBeSorted({ by: 'age', descending: true })
})

it('beSorted fails its failing example', async () => {
  await expectFailure(async () => expect([1, 3, 2]).toBeSorted(), [" Expected: to be sorted"," But:      [2]: 2 belongs before 3 at [1]"])
})

it('beUnique passes its example', async () => {
  expect.hasAssertions()
  expect([{ id: 1 }, { id: 2 }]).toBeUnique()
})

it('beUnique fails its failing example', async () => {
  await expectFailure(async () => expect([{ id: 1, name: 'Rex' }, { id: 1, name: 'Max' }]).toBeUnique({ by: 'id' }), [" Expected: to be unique by 'id'"," But:      1 is at [0], [1]"])
})

it('haveOccurrencesOf passes its example', async () => {
  expect.hasAssertions()
  expect(['ok', 'failed', 'ok']).toHaveOccurrencesOf('ok', 2)
  expect('retry, retry, done').toHaveOccurrencesOf('retry', beLessThan(3))
})

it('haveOccurrencesOf fails its failing example', async () => {
  await expectFailure(async () => expect(['ok', 'failed', 'ok']).toHaveOccurrencesOf('failed', 0), [" Expected: to have 0 occurrences of 'failed'"," But:      it has 1 occurrence: [1]"])
})

it('allPass passes its example', async () => {
  expect.hasAssertions()
  expect([2, 4]).toAllPass((n) => n % 2 === 0)
  expect(['ok', 'ok']).toAllPass('ok')
  expect([{ age: 3 }, { age: 5 }]).toAllPass(haveProperties({ age: beGreaterThan(2) }))
})

it('allPass fails its failing example', async () => {
  await expectFailure(async () => expect([{ age: 3 }, { age: 1 }]).toAllPass(haveProperties({ age: beGreaterThan(2) })), [" Expected: to have every item pass"," But:      [1].age: expected to be greater than 2, got 1"])
})

it('contain passes its example', async () => {
  expect.hasAssertions()
  expect([{ id: 1 }, { id: 2 }]).toMeet(contain({ id: 2 }))
  expect('good dog').toMeet(contain('dog', 'good'))
})

it('contain fails its failing example', async () => {
  await expectFailure(async () => expect([{ id: 1 }, { id: 2 }]).toMeet(contain({ id: 3 })), [" Expected: to contain { id: 3 }"," But:      no item matches; the closest differs here:","           [0].id: expected 3, got 1"])
})

it('containElementSatisfying passes its example', async () => {
  expect.hasAssertions()
  expect([1, 2]).toContainElementSatisfying((n) => n % 2 === 0)
  expect(['ok', 'failed']).toContainElementSatisfying('failed')
  expect([null, { id: 1 }]).toContainElementSatisfying(haveProperties({ id: 1 }))
})

it('containElementSatisfying fails its failing example', async () => {
  await expectFailure(async () => expect([1, 3]).toContainElementSatisfying((n) => n % 2 === 0), [" But:      no item matches"])
})

it('containExactly passes its example', async () => {
  expect.hasAssertions()
  expect(['a', 'b']).toContainExactly(['a', 'b'])
  expect(new Set(['a', 'bee'])).toContainExactly(['a', startWith('b')])
})

it('containExactly fails its failing example', async () => {
  await expectFailure(async () => expect(['a', 'b', 'c']).toContainExactly(['a', 'b']), [" Expected: to contain exactly ['a', 'b']"," But:      [2]: not expected, got 'c'"])
})

it('beSupersetOf passes its example', async () => {
  expect.hasAssertions()
  expect([3, 1, 2]).toBeSupersetOf([1, 2])
  expect(new Set(['read', 'write'])).toBeSupersetOf(['read'])
})

it('beSupersetOf fails its failing example', async () => {
  await expectFailure(async () => expect([3, 1]).toBeSupersetOf([1, 2]), [" Expected: to be a superset of [1, 2]"," Missing:  2"])
})

it('containExactlyInAnyOrder passes its example', async () => {
  expect.hasAssertions()
  expect(['b', 'a']).toContainExactlyInAnyOrder(['a', 'b'])
  expect([1, 2]).toContainExactlyInAnyOrder([expect.any(Number), 1])
})

it('containExactlyInAnyOrder fails its failing example', async () => {
  await expectFailure(async () => expect(['b', 'c']).toContainExactlyInAnyOrder(['a', 'b']), [" Expected: to contain exactly the 2 given items in any order"," Missing:  'a'"," Extra:    'c' at [1]"])
})

it('containInOrder passes its example', async () => {
  expect.hasAssertions()
  expect(['open', 'read', 'close']).toContainInOrder(['open', 'close'])
  expect('GET /dogs 200').toContainInOrder(['GET', '200'])
})

it('containInOrder fails its failing example', async () => {
  await expectFailure(async () => expect(['open', 'read', 'close']).toContainInOrder(['open', 'close'], { adjacent: true }), [" Expected: to contain ['open', 'close'] in that order, with no gaps"," But:      the first is at [0]; then [1] is 'read', where 'close' belongs"])
})

it('containOnly passes its example', async () => {
  expect.hasAssertions()
  expect(['ok', 'ok', 'skip']).toContainOnly(['ok', 'skip', 'todo'])
})

it('containOnly fails its failing example', async () => {
  await expectFailure(async () => expect(['ok', 'failed']).toContainOnly(['ok', 'skip']), [" Expected: to contain only ['ok', 'skip']"," But:      [1]: 'failed' is none of them"])
})

it('haveItemAt passes its example', async () => {
  expect.hasAssertions()
  expect(['a', 'b', 'c']).toHaveItemAt(-1, 'c')
})

it('haveItemAt fails its failing example', async () => {
  await expectFailure(async () => expect(['a', 'b', 'c']).toHaveItemAt(0, 'b'), [" Expected: to have 'b' at [0]"," But:      [0]: expected 'b', got 'a'"])
})

it('beEmpty passes its example', async () => {
  expect.hasAssertions()
  expect([]).toBeEmpty()
  expect({}).toBeEmpty()
})

it('beEmpty fails its failing example', async () => {
  await expectFailure(async () => expect(new Set(['a'])).toBeEmpty(), [" Expected: to be empty"," But:      its first item is 'a'"])
})

it('haveSizeOf passes its example', async () => {
  expect.hasAssertions()
  expect(new Set(['a', 'b'])).toHaveSizeOf(2)
  expect({ a: 1 }).toHaveSizeOf(beLessThan(3))
})

it('haveSizeOf fails its failing example', async () => {
  await expectFailure(async () => expect(['a', 'b']).toHaveSizeOf(3), [" Expected: to have a size of 3"," But:      its size is 2"])
})

it('endWith passes its example', async () => {
  expect.hasAssertions()
  expect('photo.png').toEndWith('.png')
  expect(new Set([1, 2, 3])).toEndWith(2, 3)
  expect(['git', 'push']).toEndWith('push')
})

it('endWith fails its failing example', async () => {
  await expectFailure(async () => expect('photo.jpg').toEndWith('.png'), [" Expected: to end with '.png'"," But:      it differs at index 6: expected '.png', got '.jpg'"])
})

it('startWith passes its example', async () => {
  expect.hasAssertions()
  expect('Rex').toStartWith('R')
  expect([1, 2, 3]).toStartWith(1, beGreaterThan(1))
  expect(['git', 'push']).toStartWith('git')
})

it('startWith fails its failing example', async () => {
  await expectFailure(async () => expect('http://example.com').toStartWith('https:'), [" Expected: to start with 'https:'"," But:      it differs at index 4: expected 'https:', got 'http:/'"])
})

it('haveEntries passes its example', async () => {
  expect.hasAssertions()
  expect(new Map([['a', 1], ['b', 2]])).toHaveEntries({ b: 2 })
  expect({ name: 'Rex', age: 3 }).toHaveEntries({ name: 'Rex' })
  expect(new URLSearchParams('page=2&sort=name')).toHaveEntries({ sort: startWith('n') })
})

it('haveEntries fails its failing example', async () => {
  await expectFailure(async () => expect(new Map([['a', 1]])).toHaveEntries({ a: 1, b: 2 }), [" Expected: to have the given entries"," But:      it has no key 'b'; its keys are 'a'"])
})

it('haveEntry passes its example', async () => {
  expect.hasAssertions()
  expect(new URLSearchParams('page=2')).toHaveEntry('page', '2')
  expect({ name: 'Rex' }).toHaveEntry('name', 'Rex')
  expect(new Headers({ 'content-type': 'text/html' })).toHaveEntry('Content-Type', startWith('text/'))
})

it('haveEntry fails its failing example', async () => {
  await expectFailure(async () => expect(new Map([['page', 1]])).toHaveEntry('page', 2), [" Expected: to have the entry 'page' => 2"," But:      .page: expected 2, got 1"])
})

it('haveKey passes its example', async () => {
  expect.hasAssertions()
  expect(new Map([['id', 1]])).toHaveKey('id')
  expect({ id: 1 }).toHaveKey('id')
  expect({ userId: 1 }).toHaveKey(endWith('Id'))
})

it('haveKey fails its failing example', async () => {
  await expectFailure(async () => expect({ userId: 1 }).toHaveKey('id'), [" Expected: to have the key 'id'"," But:      it has no key 'id'; its keys are 'userId'"])
})

it('haveValue passes its example', async () => {
  expect.hasAssertions()
  expect(new Map([['id', 1]])).toMeet(haveValue(1))
  expect({ name: 'Rex' }).toMeet(haveValue('Rex'))
})

it('haveValue fails its failing example', async () => {
  await expectFailure(async () => expect({ id: 1 }).toMeet(haveValue(2)), [" Expected: to have the value 2"," But:      no value matches"])
})

it('change passes its example', async () => {
  expect.hasAssertions()
  const queue = []
  expect(() => queue.push('job')).toChange(() => queue.length, { by: 1 })
  expect(() => queue.includes('job')).not.toChange(() => queue)
})

it('change fails its failing example', async () => {
  const queue = []
  await expectFailure(async () => expect(() => queue.concat('job')).toChange(() => queue.length), [" But:      it stayed 0"])
})

it('emit passes its example', async () => {
  expect.hasAssertions()
  const door = new EventTarget()
  const open = () => door.dispatchEvent(new Event('open'))
  expect(open).toEmit(door, 'open')
  expect(open).toEmit(door, 'open', haveSizeOf(1))
})

it('emit fails its failing example', async () => {
  const door = new EventTarget()
  await expectFailure(async () => expect(() => door.dispatchEvent(new Event('open'))).toEmit(door, 'close'), [" Expected: to emit 'close'"," But:      the event never fired"])
})

it('succeed passes its example', async () => {
  expect.hasAssertions()
  const queue = ['job']
  expect(() => queue.length === 1).toSucceed()
})

it('succeed fails its failing example', async () => {
  const queue = ['job']
  await expectFailure(async () => expect(() => queue.length === 0 || mismatch(`the queue holds ${queue.length}`)).toSucceed(), [" Expected: to succeed"," But:      the queue holds 1"])
})

it('matchError passes its example', async () => {
  expect.hasAssertions()
  const error = Object.assign(new RangeError('too far'), { code: 'E_RANGE' })
  expect(error).toMatchError({ errorType: RangeError, message: 'too far', properties: { code: 'E_RANGE' } })
  expect(error).toMatchError('far')
})

it('matchError fails its failing example', async () => {
  await expectFailure(async () => expect(new RangeError('too far')).toMatchError({ message: 'far' }), [" Expected: to be an error whose message should equal 'far'"," But:      .message: expected 'far', got 'too far'"])
})

it('throwError passes its example', async () => {
  expect.hasAssertions()
  const parse = (text) => () => JSON.parse(text)
  expect(parse('{')).toMeet(throwError({ errorType: SyntaxError, message: /JSON/ }))
  expect(parse('{')).toThrow({ errorType: SyntaxError })
  expect(parse('{')).toMeet(throwError('JSON'))
  expect(parse('{}')).not.toMeet(throwError())
})

it('throwError fails its failing example', async () => {
  const save = () => { throw new Error('the disk is full') }
  await expectFailure(async () => expect(save).toMeet(throwError({ errorType: Error, message: 'full' })), [" Expected: to throw a kind of Error, whose message should equal 'full'"," But:      .message: expected 'full', got 'the disk is full'"])
})

it('beIdenticalTo passes its example', async () => {
  expect.hasAssertions()
  const rex = { name: 'Rex' }
  expect(rex).toBeIdenticalTo(rex)
  expect({ dog: rex }).toHaveProperties({ dog: beIdenticalTo(rex) })
})

it('beIdenticalTo fails its failing example', async () => {
  await expectFailure(async () => expect({ name: 'Rex' }).toBeIdenticalTo({ name: 'Rex' }), [" Expected: to be identical to { name: 'Rex' }"," But:      both print as { name: 'Rex' }, but they are two separate values"])
})

it('beIn passes its example', async () => {
  expect.hasAssertions()
  expect('red').toBeIn(['red', 'green'])
  expect(7).toBeIn([0, beGreaterThan(5)])
})

it('beIn fails its failing example', async () => {
  await expectFailure(async () => expect('blue').toBeIn(['red', 'green']), [" Expected: to be one of ['red', 'green']"])
})

it('beNil passes its example', async () => {
  expect.hasAssertions()
  expect(null).toBeNil()
  expect(new Map().get('key')).toBeNil()
})

it('beNil fails its failing example', async () => {
  await expectFailure(async () => expect(0).toBeNil(), [" Expected: to be nil"])
})

it('bePresent passes its example', async () => {
  expect.hasAssertions()
  expect(0).toBePresent()
  expect(3).toBePresent(beGreaterThan(2))
})

it('bePresent fails its failing example', async () => {
  await expectFailure(async () => expect(null).toBePresent(), [" Expected: to be present"])
})

it('beFalse passes its example', async () => {
  expect.hasAssertions()
  expect([1].includes(2)).toBeFalse()
})

it('beFalse fails its failing example', async () => {
  await expectFailure(async () => expect(0).toBeFalse(), [" Expected: to be false"])
})

it('beTrue passes its example', async () => {
  expect.hasAssertions()
  expect([1].includes(1)).toBeTrue()
})

it('beTrue fails its failing example', async () => {
  await expectFailure(async () => expect(1).toBeTrue(), [" Expected: to be true"])
})

it('beFalsy passes its example', async () => {
  expect.hasAssertions()
  expect('').toMeet(beFalsy())
  expect([0, null]).toAllPass(beFalsy())
})

it('beFalsy fails its failing example', async () => {
  await expectFailure(async () => expect('0').toMeet(beFalsy()), [" Expected: to be falsy"])
})

it('beTruthy passes its example', async () => {
  expect.hasAssertions()
  expect('Rex').toMeet(beTruthy())
  expect(['a', 1]).toAllPass(beTruthy())
})

it('beTruthy fails its failing example', async () => {
  await expectFailure(async () => expect('').toMeet(beTruthy()), [" Expected: to be truthy"])
})

it('equal passes its example', async () => {
  expect.hasAssertions()
  expect({ id: 7, tags: ['new'], note: undefined }).toMeet(equal({ id: beGreaterThan(0), tags: ['new'] }))
  expect({ name: 'Rex' }).toMeet(equal({ name: 'Rex' }))
})

it('equal fails its failing example', async () => {
  await expectFailure(async () => expect({ id: 7, tags: ['new'] }).toMeet(equal({ id: 7, tags: ['old'] })), [" Expected: to equal { id: 7, tags: ['old'] }"," But:      .tags[0]: expected 'old', got 'new'"])
})

it('haveDescription passes its example', async () => {
  expect.hasAssertions()
  expect(new URL('https://example.com/a')).toMeet(haveDescription('https://example.com/a'))
  expect(new RangeError('too far')).toMeet(haveDescription(startWith('RangeError')))
})

it('haveDescription fails its failing example', async () => {
  await expectFailure(async () => expect([1, 2]).toMeet(haveDescription('[1, 2]')), [" Expected: to have the description '[1, 2]'"," But:      its description: expected '[1, 2]', got '1,2'"])
})

it('haveProperties passes its example', async () => {
  expect.hasAssertions()
  const rex = { name: 'Rex', owner: { id: 7, city: 'Oslo' } }
  expect(rex).toHaveProperties({ name: 'Rex', owner: { id: beGreaterThan(0) } })
  expect(rex).toHaveProperties({ 'owner.city': 'Oslo' })
})

it('haveProperties fails its failing example', async () => {
  await expectFailure(async () => expect({ name: 'Rex', owner: { id: 7 } }).toHaveProperties({ owner: { id: 8 } }), [" Expected: to have the given properties"," But:      .owner.id: expected 8, got 7"])
})

it('haveProperty passes its example', async () => {
  expect.hasAssertions()
  const team = { users: [{ id: 7 }, { id: 8, login: { token: 't' } }] }
  expect(team).toMeet(haveProperty('users[0].id', 7))
  expect(team).toMeet(haveProperty('**.token'))
  expect(team).not.toMeet(haveProperty('**.password'))
})

it('haveProperty fails its failing example', async () => {
  await expectFailure(async () => expect({ users: [{ id: 7 }] }).toMeet(haveProperty('users[0].name')), [" Expected: to have the property 'users[0].name'"," But:      .users[0].name: missing"])
})

it('matchDeeply passes its example', async () => {
  expect.hasAssertions()
  expect({ name: 'Rex', born: new Date(0) }).toMatchDeeply({ name: 'Rex', born: new Date(0) })
  const saved = { id: 9, tags: ['b', 'a'], total: 0.1 + 0.2 }
  expect(saved).toMatchDeeply(
    { tags: ['a', 'b'], total: 0.3 },
    { ignorePaths: ['id'], ignoreOrder: ['tags'], tolerance: { within: 1e-9 } },
  )
})

it('matchDeeply fails its failing example', async () => {
  await expectFailure(async () => expect({ name: 'Rex', owner: { id: 7 } }).toMatchDeeply({ name: 'Rex', owner: { id: 8 } }), [" Expected: to deeply match the expected value"," But:      .owner.id: expected 8, got 7"])
})

it('anything passes its example', async () => {
  expect.hasAssertions()
  expect(null).toMeet(anything())
  expect([null, 2]).toContainExactly([anything(), 2])
})

it('anything fails its failing example', async () => {
  await expectFailure(async () => expect(undefined).not.toMeet(anything()), [" Expected: not to be anything"])
})

it('captor passes its example', async () => {
  expect.hasAssertions()
  expect(7).toMeet(captor(beGreaterThan(0)))
  const id = captor()
  expect({ id: 7, name: 'Rex' }).toHaveProperties({ id })
  expect(id.value).toBe(7)
})

it('captor fails its failing example', async () => {
  await expectFailure(async () => expect(-1).toMeet(captor(beGreaterThan(0))), [" Expected: to be greater than 0"])
})

it('describedAs passes its example', async () => {
  expect.hasAssertions()
  expect(21).toMeet(describedAs('be an adult', beGreaterThanOrEqualTo(18)))
})

it('describedAs fails its failing example', async () => {
  await expectFailure(async () => expect(12).toMeet(describedAs('be an adult', beGreaterThanOrEqualTo(18))), [" Expected: to be an adult"])
})

it('map passes its example', async () => {
  expect.hasAssertions()
  expect('12').toMeet(map(Number, 12))
  expect(new Date(0)).toMeet(map((date) => date.getUTCFullYear(), 1970))
})

it('map fails its failing example', async () => {
  await expectFailure(async () => expect('12').toMeet(map(Number, beGreaterThan(20))), [" Expected: to be greater than 20 once transformed"," But:      its transformed value: expected to be greater than 20, got 12"])
})

it('not passes its example', async () => {
  expect.hasAssertions()
  expect('Rex').toMeet(not(beEmpty()))
  expect('Rex').toMeet(not('Max'))
  expect({ name: 'Rex' }).toHaveProperties({ name: not(startWith('M')) })
})

it('not fails its failing example', async () => {
  await expectFailure(async () => expect('Max').toMeet(not(startWith('M'))), [" Expected: to not start with 'M'"])
})

it('passAssertions passes its example', async () => {
  expect.hasAssertions()
  expect(3).toPassAssertions((age) => expect(age).toBe(3))
  expect([{ age: 3 }]).toAllPass(passAssertions((dog) => expect(dog.age).toBe(3)))
})

it('passAssertions fails its failing example', async () => {
  await expectFailure(async () => expect(5).toPassAssertions((age) => expect(age).toBe(3)), [" Expected: to pass the assertions"])
})

it('satisfy passes its example', async () => {
  expect.hasAssertions()
  expect(8080).toMeet(satisfy((port) => port > 1023))
  expect({ port: 8080 }).toHaveProperties({ port: satisfy((port) => port % 2 === 0, 'be even') })
})

it('satisfy fails its failing example', async () => {
  await expectFailure(async () => expect(7).toMeet(satisfy((n) => n % 2 === 0, 'be even')), [" Expected: to be even"])
})

it('satisfyAllOf passes its example', async () => {
  expect.hasAssertions()
  expect('Rex').toSatisfyAllOf(startWith('R'), haveSizeOf(3))
})

it('satisfyAllOf fails its failing example', async () => {
  await expectFailure(async () => expect('Rufus').toSatisfyAllOf(startWith('R'), haveSizeOf(3)), [" Expected: to meet all of 2 conditions"," But:      expected to have a size of 3, got 'Rufus': its size is 5"])
})

it('satisfyAnyOf passes its example', async () => {
  expect.hasAssertions()
  expect('Rex').toSatisfyAnyOf(startWith('R'), beNil())
  expect(null).toSatisfyAnyOf(startWith('R'), beNil())
  expect('Rex').toSatisfyAnyOf('Rex', 'Max')
})

it('satisfyAnyOf fails its failing example', async () => {
  await expectFailure(async () => expect('Max').toSatisfyAnyOf(startWith('R'), beNil()), [" Expected: to either start with 'R' or be nil"])
})

it('beCloseTo passes its example', async () => {
  expect.hasAssertions()
  expect(9.95).toBeCloseTo(10, { within: 0.1 })
  expect({ x: 101, y: [199] }).toBeCloseTo({ x: 100, y: [200] }, { relative: 0.01 })
  expect(0.1 + 0.2).toMeet(beCloseTo(0.3)) // within 0.0001
})

it('beCloseTo fails its failing example', async () => {
  await expectFailure(async () => expect(9.5).toBeCloseTo(10, { within: 0.1 }), [" Expected: to be within 0.1 of 10"," But:      it is off by 0.5"])
})

it('beGreaterThan passes its example', async () => {
  expect.hasAssertions()
  expect(3).toMeet(beGreaterThan(2))
})

it('beGreaterThan fails its failing example', async () => {
  await expectFailure(async () => expect(2).toMeet(beGreaterThan(2)), [" Expected: to be greater than 2"])
})

it('beGreaterThanOrEqualTo passes its example', async () => {
  expect.hasAssertions()
  expect(2).toMeet(beGreaterThanOrEqualTo(2))
  expect(new Date(5)).toMeet(beGreaterThanOrEqualTo(new Date(0)))
})

it('beGreaterThanOrEqualTo fails its failing example', async () => {
  await expectFailure(async () => expect(1).toMeet(beGreaterThanOrEqualTo(2)), [" Expected: to be greater than or equal to 2"])
})

it('beInTheRangeOf passes its example', async () => {
  expect.hasAssertions()
  expect(10).toBeInTheRangeOf(1, 10)
})

it('beInTheRangeOf fails its failing example', async () => {
  await expectFailure(async () => expect(10).toBeInTheRangeOf(1, 10, { excludeEnd: true }), [" Expected: to be in the range from 1 up to but excluding 10"," But:      it is the excluded end"])
})

it('beLessThan passes its example', async () => {
  expect.hasAssertions()
  expect(1).toMeet(beLessThan(2))
})

it('beLessThan fails its failing example', async () => {
  await expectFailure(async () => expect(2).toMeet(beLessThan(2)), [" Expected: to be less than 2"])
})

it('beLessThanOrEqualTo passes its example', async () => {
  expect.hasAssertions()
  expect(2).toMeet(beLessThanOrEqualTo(2))
})

it('beLessThanOrEqualTo fails its failing example', async () => {
  await expectFailure(async () => expect(3).toMeet(beLessThanOrEqualTo(2)), [" Expected: to be less than or equal to 2"])
})

it('haveMaxValueOf passes its example', async () => {
  expect.hasAssertions()
  expect([3, 1, 2]).toHaveMaxValueOf(3)
})

it('haveMaxValueOf fails its failing example', async () => {
  await expectFailure(async () => expect([3, 1, 2]).toHaveMaxValueOf(beLessThan(3)), [" Expected: to have a greatest item that is less than 3"," But:      [0]: the greatest item: expected to be less than 3, got 3"])
})

it('haveMinValueOf passes its example', async () => {
  expect.hasAssertions()
  expect([3, 1, 2]).toHaveMinValueOf(1)
})

it('haveMinValueOf fails its failing example', async () => {
  await expectFailure(async () => expect([3, 1, 2]).toHaveMinValueOf(beGreaterThan(1)), [" Expected: to have a least item that is greater than 1"," But:      [1]: the least item: expected to be greater than 1, got 1"])
})

it('equalCompressingWhitespace passes its example', async () => {
  expect.hasAssertions()
  expect('  good\n  dog ').toEqualCompressingWhitespace('good dog')
})

it('equalCompressingWhitespace fails its failing example', async () => {
  await expectFailure(async () => expect('gooddog').toEqualCompressingWhitespace('good dog'), [" Expected: to equal 'good dog', compressing white space"])
})

it('equalIgnoringCase passes its example', async () => {
  expect.hasAssertions()
  expect('Rex').toEqualIgnoringCase('REX')
  expect('straße').toEqualIgnoringCase('STRASSE')
})

it('equalIgnoringCase fails its failing example', async () => {
  await expectFailure(async () => expect('Rex').toEqualIgnoringCase('MAX'), [" Expected: to equal 'MAX', ignoring case"])
})

it('matchPattern passes its example', async () => {
  expect.hasAssertions()
  expect('u-17').toMatchPattern(/^u-\d+$/)
  expect({ id: 'u-17' }).toHaveProperties({ id: matchPattern(/^u-/) })
})

it('matchPattern fails its failing example', async () => {
  await expectFailure(async () => expect('17').toMatchPattern(/^u-\d+$/), [" Expected: to match /^u-\\d+$/"])
})

it('beCase passes its example', async () => {
  expect.hasAssertions()
  expect({ kind: 'circle', radius: 2 }).toBeCase('kind', 'circle', (circle) => {
    expect(circle.radius).toBe(2)
  })
})

it('beCase fails its failing example', async () => {
  await expectFailure(async () => expect({ kind: 'square', side: 2 }).toBeCase('kind', 'circle'), [" Expected: to be the case kind: 'circle'"," But:      .kind: expected 'circle', got 'square'"])
})

it('beExactInstanceOf passes its example', async () => {
  expect.hasAssertions()
  expect(new Error('no')).toBeExactInstanceOf(Error)
})

it('beExactInstanceOf fails its failing example', async () => {
  await expectFailure(async () => expect(new TypeError('no')).toBeExactInstanceOf(Error), [" Expected: to be an exact instance of Error"," But:      it is an instance of TypeError, which extends Error"])
})

it('beKindOf passes its example', async () => {
  expect.hasAssertions()
  expect(new TypeError('no')).toBeKindOf(Error)
  expect('Rex').toBeKindOf(String)
})

it('beKindOf fails its failing example', async () => {
  await expectFailure(async () => expect(new TypeError('no')).toBeKindOf(RangeError), [" Expected: to be a kind of RangeError"," But:      it is an instance of TypeError, which extends Error"])
})

it('beSubclassOf passes its example', async () => {
  expect.hasAssertions()
  expect(TypeError).toBeSubclassOf(Error)
})

it('beSubclassOf fails its failing example', async () => {
  await expectFailure(async () => expect(TypeError).toBeSubclassOf(RangeError), [" Expected: to be a subclass of RangeError"," But:      it extends Error"])
})

it('conformTo passes its example', async () => {
  expect.hasAssertions()
  expect({ id: 7, tags: ['new'] }).toConformTo({ id: Number, tags: listOf(String), note: optional(String) })
  class Dog { name = 'Rex'; bark() {} }
  expect({ bark() {} }).toConformTo(Dog) // passes without a name
})

it('conformTo fails its failing example', async () => {
  await expectFailure(async () => expect({ id: '7' }).toConformTo({ id: Number }), [" Expected: to conform to the given members"," But:      .id: expected to be a kind of Number, got '7': it is a string"])
})

it('listOf passes its example', async () => {
  expect.hasAssertions()
  expect(['new', 'sale']).toMeet(listOf(String))
  expect({ pups: [{ age: 1 }] }).toConformTo({ pups: listOf({ age: Number }) })
})

it('listOf fails its failing example', async () => {
  await expectFailure(async () => expect(['new', 7]).toMeet(listOf(String)), [" Expected: to be a list of String"," But:      [1]: expected to be a kind of String, got 7: it is a number"])
})

it('respondTo passes its example', async () => {
  expect.hasAssertions()
  expect(new Map()).toRespondTo('get')
  expect(Map).toRespondTo('get')
})

it('respondTo fails its failing example', async () => {
  await expectFailure(async () => expect(new Map()).toRespondTo('size'), [" Expected: to respond to 'size'"," But:      that member is 0, which is not callable"])
})

it('beAfter passes its example', async () => {
  expect.hasAssertions()
  expect(new Date('2032-01-01T00:00:00Z')).toBeAfter('2031-05-04T09:30:00Z')
})

it('beAfter fails its failing example', async () => {
  await expectFailure(async () => expect('2031-05-04T11:00:00+02:00').toBeAfter('2031-05-04T09:30:00Z'), [" Expected: to be after '2031-05-04T09:30:00Z'"," But:      it is 30 min earlier"])
})

it('beBefore passes its example', async () => {
  expect.hasAssertions()
  expect(new Date('2031-01-01T00:00:00Z')).toBeBefore('2031-05-04T09:30:00Z')
})

it('beBefore fails its failing example', async () => {
  await expectFailure(async () => expect('2031-05-04T11:00:00Z').toBeBefore('2031-05-04T09:30:00Z'), [" Expected: to be before '2031-05-04T09:30:00Z'"," But:      it is 1 h 30 min later"])
})

it('beSameDay passes its example', async () => {
  expect.hasAssertions()
  expect('2031-05-04T23:30:00Z').toBeSameDay('2031-05-05', { timeZone: 'Europe/Oslo' })
})

it('beSameDay fails its failing example', async () => {
  await expectFailure(async () => expect('2031-05-04T23:30:00Z').toBeSameDay('2031-05-04', { timeZone: 'Europe/Oslo' }), [" Expected: to be on 2031-05-04 in Europe/Oslo"," But:      there it is on 2031-05-05"])
})

it('beSameInstant passes its example', async () => {
  expect.hasAssertions()
  expect('2031-05-04T11:30:00+02:00').toBeSameInstant('2031-05-04T09:30:00Z')
  expect(new Date(1000)).toBeSameInstant(new Date(0), { within: 1000 })
})

it('beSameInstant fails its failing example', async () => {
  await expectFailure(async () => expect('2031-05-04T09:30:05Z').toBeSameInstant('2031-05-04T09:30:00Z', { within: 1000 }), [" Expected: to be within 1000 ms of '2031-05-04T09:30:00Z'"," But:      it is 5 s later"])
})

it('matchJson passes its example', async () => {
  expect.hasAssertions()
  expect('{"id": 7, "tags": ["new"]}').toMeet(matchJson({ id: beGreaterThan(0), tags: ['new'] }))
  expect({ body: '{"id": 7, "name": "Rex"}' }).toHaveProperties({ body: matchJson(haveProperties({ id: 7 })) })
})

it('matchJson fails its failing example', async () => {
  await expectFailure(async () => expect('{"id": 7}').toMeet(matchJson({ id: 8 })), [" Expected: to be JSON for { id: 8 }"," But:      .id: expected 8, got 7"])
})

it('matchResponse passes its example', async () => {
  expect.hasAssertions()
  const response = Response.json({ id: 7 }, { status: 201 })
  await expect(response).toMeetAsync(matchResponse({ status: 201, headers: { 'Content-Type': /json/ }, json: { id: 7 } }))
})

it('matchResponse fails its failing example', async () => {
  const response = new Response('no such dog', { status: 404 })
  await expectFailure(async () => await expect(response).toMeetAsync(matchResponse({ status: 200 })), [" Expected: to be a response with the status 200"," Body:     'no such dog'"," But:      .status: expected 200, got 404"])
})

it('haveCall passes its example', async () => {
  expect.hasAssertions()
  const request = vi.fn().mockReturnValue(200)
  request('GET', { id: 7 })
  expect(request).toHaveCall(['GET', { id: 7 }])
  expect(request).toHaveCall(startWith('GET'), { times: 1, returned: 200 })
})

it('haveCall fails its failing example', async () => {
  const request = vi.fn()
  request('GET', { id: 7 })
  await expectFailure(async () => expect(request).toHaveCall(['GET', { id: 8 }]), [" Expected: to have a call with ('GET', { id: 8 })"," But:      of its 1 call, none matches","           arguments[1].id: expected 8, got 7"])
})

it('haveCalls passes its example', async () => {
  expect.hasAssertions()
  const log = vi.fn()
  log('a')
  log('b', 2)
  expect(log).toHaveCalls([['a'], ['b', 2]])
  expect(log).toHaveCalls(containExactlyInAnyOrder([['b', 2], ['a']]))
})

it('haveCalls fails its failing example', async () => {
  const log = vi.fn()
  log('a')
  await expectFailure(async () => expect(log).toHaveCalls([['b']]), [" Expected: to have the calls [['b']]"," But:      [0][0]: expected 'b', got 'a'"])
})

it('haveCallsInOrder passes its example', async () => {
  expect.hasAssertions()
  const file = { open: vi.fn(), write: vi.fn(), close: vi.fn() }
  file.open()
  file.write('Rex')
  file.close()
  expect(file).toHaveCallsInOrder(['open', ['write', 'Rex'], 'close'])
})

it('haveCallsInOrder fails its failing example', async () => {
  const file = { open: vi.fn(), close: vi.fn() }
  file.close()
  file.open()
  await expectFailure(async () => expect(file).toHaveCallsInOrder(['open', 'close']), [" Expected: to have these calls in order: open, close"," But:      step 2, close, has no call after that of step 1","           such a call came earlier, at [0]"])
})

it('rejectWith passes its example', async () => {
  expect.hasAssertions()
  await expect(Promise.reject(new RangeError('too far'))).toRejectWith({ errorType: RangeError, message: /far/ })
  await expect(Promise.reject(new RangeError('too far'))).toRejectWith('far')
})

it('rejectWith fails its failing example', async () => {
  await expectFailure(async () => await expect(Promise.resolve(7)).toRejectWith(RangeError), [" Expected: to reject with a kind of RangeError"," But:      it fulfilled with 7"])
})

it('resolveTo passes its example', async () => {
  expect.hasAssertions()
  await expect(Promise.resolve({ id: 7 })).toResolveTo({ id: 7 })
  await expect(Promise.resolve(['Rex'])).toResolveTo(['Rex'])
  await expect({ user: Promise.resolve('Ann') }).toMeetAsync(haveProperties({ user: resolveTo('Ann') }))
})

it('resolveTo fails its failing example', async () => {
  await expectFailure(async () => await expect(Promise.reject(new Error('offline'))).toResolveTo({ id: 7 }), [" Expected: to resolve to { id: 7 }"," But:      it rejected with Error('offline')"])
})

it('stayPending passes its example', async () => {
  expect.hasAssertions()
  await expect(new Promise(() => {})).toStayPending()
  await expect(new ReadableStream()).toStayPending({ timeout: 20 })
})

it('stayPending fails its failing example', async () => {
  await expectFailure(async () => await expect(Promise.resolve(7)).toStayPending(), [" Expected: to stay pending"," But:      it fulfilled with 7"])
})

it('complete passes its example', async () => {
  expect.hasAssertions()
  async function* rows() { yield 1 }
  await expect(rows()).toComplete()
})

it('complete fails its failing example', async () => {
  async function* rows() { yield 1; throw new RangeError('too far') }
  await expectFailure(async () => await expect(rows()).toComplete(), [" Expected: to complete"," But:      it sent [1]","           then it failed with RangeError('too far')"])
})

it('sendError passes its example', async () => {
  expect.hasAssertions()
  async function* rows() { yield 1; throw new RangeError('too far') }
  await expect(rows()).toSendError(RangeError)
})

it('sendError fails its failing example', async () => {
  async function* rows() { yield 1 }
  await expectFailure(async () => await expect(rows()).toSendError(RangeError), [" Expected: to fail with a kind of RangeError"," But:      it sent [1]","           then it ended"])
})

it('sendText passes its example', async () => {
  expect.hasAssertions()
  async function* page() { yield '<h1>'; yield 'Rex</h1>' }
  await expect(page()).toSendText('<h1>Rex</h1>')
  await expect(page()).toSendText(startWith('<h1>'), { until: '>' })
})

it('sendText fails its failing example', async () => {
  async function* page() { yield '<h1>'; yield 'Max</h1>' }
  await expectFailure(async () => await expect(page()).toSendText(contain('Rex')), [" Expected: to send text that contains 'Rex'"," But:      expected to contain 'Rex', got '<h1>Max</h1>': it lacks 'Rex'"])
})

it('sendValues passes its example', async () => {
  expect.hasAssertions()
  async function* count(last) { for (let n = 1; n <= last; n++) yield n }
  await expect(count(2)).toSendValues([1, 2])
  await expect(count(Infinity)).toSendValues([1, 2, beGreaterThan(2)], { take: 3 })
})

it('sendValues fails its failing example', async () => {
  async function* rows() { yield 1; yield 3 }
  await expectFailure(async () => await expect(rows()).toSendValues([1, 2]), [" Expected: to send [1, 2] and end"," But:      [1]: expected 2, got 3"])
})

it('toMeet passes its example', async () => {
  expect.hasAssertions()
  expect(3).toMeet(beGreaterThan(2).and(beLessThan(4)))
  expect('Rex').toMeet(/^R/)
})

it('toMeet fails its failing example', async () => {
  await expectFailure(async () => expect(1).toMeet(beGreaterThan(2), 'the number of dogs'), [" Expected: to be greater than 2"])
})

it('toMeetAsync passes its example', async () => {
  expect.hasAssertions()
  const rows = []
  const save = async () => rows.push('order')
  await expect(save).toMeetAsync(change(() => rows.length, { by: 1 }))
})

it('toMeetAsync fails its failing example', async () => {
  await expectFailure(async () => await expect([Promise.resolve(1), Promise.resolve(2)]).toMeetAsync(allPass(resolveTo(1))), [" Expected: to have every item pass"," But:      [1]: expected 1, got 2"])
})

it('toEventually passes its example', async () => {
  expect.hasAssertions()
  const names = []
  setTimeout(() => names.push('Rex'), 20)
  await expect(() => names).toEventually(contain('Rex'))
})

it('toEventually fails its failing example', async () => {
  const job = { state: 'running' }
  await expectFailure(async () => await expect(() => job.state).toEventually('done', { timeout: 30 }), [" Expected:   to eventually equal 'done'"," Last value: 'running'"])
})

it('toNever passes its example', async () => {
  expect.hasAssertions()
  const errors = []
  await expect(errors).toNever(contain('timeout'), { timeout: 30 })
})

it('toNever fails its failing example', async () => {
  const errors = []
  setTimeout(() => errors.push('timeout'), 20)
  await expectFailure(async () => await expect(errors).toNever(contain('timeout')), [" Expected:   to never contain 'timeout'"," Last value: ['timeout']"," But:        [0] is 'timeout'"])
})

it('toAlways passes its example', async () => {
  expect.hasAssertions()
  const queue = ['job']
  await expect(() => queue.length).toAlways(1, { timeout: 30 })
})

it('toAlways fails its failing example', async () => {
  const queue = ['job']
  setTimeout(() => queue.pop(), 20)
  await expectFailure(async () => await expect(() => queue.length).toAlways(1), [" Expected:   to always equal 1"," Last value: 0"])
})
