import { beFalse, beFalsy, beTrue, beTruthy } from 'nimble-matchers'
import { MATCH, statusOf } from '#support'

const VALUES = [true, false, 1, 0, '', 'a', null, undefined]

it.each([
  ['beTrue', beTrue, [true]],
  ['beFalse', beFalse, [false]],
  ['beTruthy', beTruthy, [true, 1, 'a']],
  ['beFalsy', beFalsy, [false, 0, '', null, undefined]],
])('%s matches only its values', (_name, make, matching) => {
  expect(VALUES.filter((value) => statusOf(value, make()) === MATCH)).toEqual(matching)
})
