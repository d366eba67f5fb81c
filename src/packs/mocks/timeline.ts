import { prototypesOf } from '../../values/classes'
import { readMember } from '../../values/members'
import { isMock } from '../../values/mocks'
import { callLogOf } from './call-log'
import { printArguments } from './wording'

/** One call, in the form that `haveCallsInOrder` takes: the name of the mock, and then the arguments. */
export type NamedCall = readonly [name: PropertyKey, ...args: unknown[]]

/**
 * The name of each mock. If an object has one mock under two names, only one is used, so that its calls are not listed
 * twice.
 */
export type MockNames = ReadonlyMap<object, PropertyKey>

function memberOrNothing(owner: object, key: PropertyKey): unknown {
  try {
    return readMember(owner, key)
  } catch {
    return undefined
  }
}

/**
 * Finds the mocks among an object's properties, own or inherited. `first` lists the keys to look at first. A getter is
 * run only if its key is in `first`, or if it is own and enumerable, as the exports of a module are.
 */
export function mocksIn(owner: object, first: readonly PropertyKey[]): MockNames {
  const isListed = (link: object, key: PropertyKey): boolean => {
    const { get, enumerable } = Object.getOwnPropertyDescriptor(link, key) as PropertyDescriptor
    // The instance of a mocked class inherits that mock as its constructor, which is not one of its methods.
    if (key === 'constructor' && !enumerable) return false
    return !get || (link === owner && enumerable === true)
  }
  const keys = [owner, ...prototypesOf(owner)].flatMap((link) =>
    Reflect.ownKeys(link).filter((key) => isListed(link, key)),
  )
  const names = new Map<object, PropertyKey>()
  for (const key of new Set([...first, ...keys])) {
    const member = memberOrNothing(owner, key)
    if (isMock(member) && !names.has(member as object)) names.set(member as object, key)
  }
  return names
}

/** The calls of these mocks in the order in which they were made, or why that cannot be known. */
function timelineOf(names: MockNames): NamedCall[] | string {
  const logs = [...names].map(([mock, name]) => ({ name, ...callLogOf(mock) }))
  const libraries = [...new Set(logs.map(({ library }) => library))]
  if (libraries.length > 1) return `${libraries.join(' and ')} number their calls apart, so their order is unknown`
  if (libraries[0] === 'node:test' && logs.length > 1)
    return 'node:test does not record the order of calls across its mocks'
  const numbered = logs
    .flatMap(({ name, calls, order }) =>
      calls.map((args, index) => ({ number: order?.[index] ?? index, call: [name, ...args] as const })),
    )
    .sort((left, right) => left.number - right.number)
  if (numbered.some(({ number }, index) => number === numbered[index - 1]?.number)) {
    return 'two calls have one number, as those of different Sinon sandboxes do, so their order is unknown'
  }
  return numbered.map(({ call }) => call)
}

/**
 * The calls of all the mocks, in order. `named` are the mocks that the test's steps name. If only their order is known,
 * the calls of all the other mocks are put last. If not even that is known, it returns the reason.
 */
export function timelineWith(all: MockNames, named: readonly PropertyKey[]): NamedCall[] | string {
  const whole = timelineOf(all)
  if (typeof whole !== 'string') return whole
  const ordered = timelineOf(new Map([...all].filter(([, name]) => named.includes(name))))
  if (typeof ordered === 'string') return ordered
  const others = [...all].filter(([, name]) => !named.includes(name))
  return [
    ...ordered,
    ...others.flatMap(([mock, name]) => callLogOf(mock).calls.map((args): NamedCall => [name, ...args])),
  ]
}

export const printCall = ([name, ...args]: NamedCall): string => `${String(name)}${printArguments(args)}`
