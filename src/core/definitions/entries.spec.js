import {
  allPass,
  arg,
  beEmpty,
  beGreaterThan,
  bridge,
  defineMatcher,
  defineProtocol,
  listOf,
  optional,
} from 'nimble-matchers'
import * as z from 'zod'
import { badArguments, Dog, Fish, failureOf, statusOf } from '#support'

/** A matcher with these entries, which keeps what its `match` is given. */
function taking(...args) {
  const seen = []
  const make = defineMatcher({ name: 'take', args, match: (_, ...given) => seen.push(given) > 0, message: 'take' })
  return Object.assign((...given) => statusOf(1, make(...given)) && seen.at(-1), { make })
}

const Point = defineProtocol('Point', { x: Number })
const options = arg.options({ within: Number, each: arg.condition })

it.each([
  ['a class', [String, Dog], ['a', new Dog()]],
  ['a matcher and a schema', [beGreaterThan(0), z.string().trim()], [1, ' a ']],
  ['a protocol and a list', [Point, listOf(String)], [{ x: 1 }, ['a']]],
  ['a condition', [arg.condition, arg.condition], [(n) => n > 0, null]],
  ['a list of conditions', [listOf(arg.condition)], [[1, beEmpty()]]],
  ['optional arguments that are left out', [String, optional(Number), options], ['a']],
  ['an optional argument that is undefined', [optional(Number), options], [undefined, { within: undefined }]],
  ['options', [options], [{ within: 1, each: beEmpty() }]],
  ['the rest', [String, arg.rest(Number)], ['a', 1, 2]],
  ['an optional rest that is empty', [String, arg.rest(optional(Number))], ['a']],
])('hands on %s as given', (_title, entries, given) => {
  const seen = taking(...entries)(...given)
  expect(seen.map((value, index) => value === given[index])).toEqual(given.map(() => true))
})

badArguments([
  [() => taking(Number)(), 'take: an argument is missing: expected 1 argument, got 0'],
  [() => taking(Number)(1, 2), 'take: there are too many arguments'],
  [() => taking()(1), 'expected 0 arguments, got 1'],
  [() => taking(optional(Number), String)(1), 'an argument is missing'],
  [() => taking(Number)('1'), "take: expected a kind of Number, got '1'"],
  [() => taking(Dog)(new Fish()), 'it is an instance of Fish'],
  [() => taking(beGreaterThan(0))(0), 'an argument that is to be greater than 0, got 0'],
  [() => taking(Point)({ x: '1' }), '.x: expected to be a kind of Number'],
  [() => taking(listOf(String))(['a', 1]), '[1]: expected to be a kind of String'],
  [() => taking(optional(Number))('1'), "expected a kind of Number, got '1'"],
  [() => taking(arg.condition)(undefined), 'expected a condition, got undefined'],
  [() => taking(optional(arg.condition))(undefined), 'use beNil()'],
  [() => taking(arg.condition)(beEmpty), 'beEmpty was left uncalled'],
  [() => taking(String)(beEmpty), 'write beEmpty(…)'],
  [() => taking(listOf(arg.condition))([Dog]), 'use beKindOf'],
  [() => taking(options)({ withn: 1 }), "take: unknown option 'withn'"],
  [() => taking(options)({ within: '1' }), 'option within: expected a kind of Number'],
  [() => taking(options)(1), 'an options object (within, each)'],
  [() => taking(arg.rest(Number))(), 'at least 1 argument'],
  [() => taking(arg.rest(Number))(1, '2'), "got '2'"],
  [() => allPass(taking().make), 'take was left uncalled'],
  [() => taking(arg.rest(Number), String), 'args[0]: arg.rest can only be the last'],
  [() => taking(String, undefined), 'defineMatcher: args[1]: expected a class'],
  [() => taking((n) => n > 0), 'wrap a predicate in satisfy'],
  [() => arg.options({}), 'an entry for each option'],
  [() => arg.options({ a: arg.rest(Number) }), 'arg.options: a: arg.rest'],
  [() => arg.rest(), 'arg.rest: an argument is missing'],
  [() => defineMatcher({ args: String, match: () => true, message: 'a' }), 'a list as args'],
])

it('fails a method whose argument is forgotten, under .not too', () => {
  const { toTake } = bridge({ take: taking(Number).make })
  const results = [false, true].map((isNot) => toTake.call({ isNot, promise: '' }, 1))
  expect(results.map(({ pass }) => pass)).toEqual([false, true])
  expect(results[1].message()).toContain('TypeError: take: an argument is missing')
  expect(failureOf(() => expect(1).not.toMeet(taking(Number).make()))).toContain('an argument is missing')
})
