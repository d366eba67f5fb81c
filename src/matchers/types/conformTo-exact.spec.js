import { beKindOf, conformTo, defineProtocol, haveProperties, listOf, optional } from 'nimble-matchers'
import { z } from 'zod'
import { badArguments, Dog, differencesOf, factsOf, MATCH, MISMATCH, verdicts } from '#support'

const exactly = (description) => conformTo(description, { exact: true })
const User = defineProtocol('User', { id: Number })
const leaky = { id: 1, password: 'x' }

verdicts([
  ['only the listed members', { id: 1 }, exactly({ id: Number }), MATCH],
  ['a further member', leaky, exactly({ id: Number }), MISMATCH, ".password: not expected, got 'x'"],
  ['a further member that is undefined', { id: 1, note: undefined }, exactly(User), MATCH],
  ['a further member that is null', { id: 1, note: null }, exactly(User), MISMATCH],
  ['a further symbol', { id: 1, [Symbol('tag')]: 1 }, exactly(User), MISMATCH],
  ['an inherited member', Object.assign(Object.create({ kind: 'a' }), { id: 1 }), exactly(User), MATCH],
  ['exact: false', leaky, conformTo(User, { exact: false }), MATCH],
  ['a protocol that was used with exact before', leaky, conformTo(User), MATCH],
  ['a missing optional member', {}, exactly({ user: optional(User) }), MATCH],
  ['a matcher as a member', { user: leaky }, exactly({ user: haveProperties({ id: 1 }) }), MATCH],
  ['conformTo as a member', { user: leaky }, exactly({ user: conformTo(User) }), MATCH],
  ['a schema as a member', { user: leaky }, exactly({ user: z.object({ id: z.number() }) }), MATCH],
  ['a class as a member', { pet: new Dog() }, exactly({ pet: Dog }), MATCH],
  ['listOf against what is no array', { users: 1 }, exactly({ users: listOf(User) }), MISMATCH, 'only an array'],
  ['a list of matchers', { pets: [new Dog()] }, exactly({ pets: listOf(beKindOf(Dog)) }), MATCH],
])

it('names each further member by its path, at every depth', () => {
  const description = { a: { id: Number }, b: User, c: listOf(User), d: optional(listOf(listOf({ id: Number }))) }
  const subject = { a: leaky, b: leaky, c: [{ id: 1 }, leaky], d: [[leaky]], e: 1 }
  expect(differencesOf(subject, exactly(description)).map((line) => line.split(':')[0])).toEqual([
    'a.password',
    'b.password',
    'c.1.password',
    'd.0.0.password',
    'e',
  ])
})

it('says that no other member is allowed', () =>
  expect(factsOf(leaky, exactly(User)).Expected).toBe('to conform to User, with no other members'))

badArguments([
  [() => exactly(Dog), 'exact needs a list of members, and Dog gives none'],
  [() => exactly(z.object({})), 'the zod schema gives none'],
  [() => exactly(defineProtocol('Pet', {})), 'Pet gives none'],
  [() => conformTo(User, { exact: 'yes' }), 'option exact: expected true or false'],
  [() => conformTo(User, { strict: true }), "unknown option 'strict'"],
  [() => conformTo([User]), 'write toMeet(listOf(…))'],
])
