import { searchText } from '../compare/text'
import { print } from '../print/print'
import { plural } from '../print/strings'
import { assign, isArray } from '../runtime/intrinsics'
import { type ClassLike, isClass, isConstructor } from '../values/classes'
import {
  hasIdentity,
  isAsymmetric,
  isDeepMock,
  isFunction,
  isPlainObject,
  isPropertyKey,
  isRegExp,
  isSequence,
  isThenable,
  type Members,
} from '../values/guards'
import { isError } from '../values/kinds'
import { limitOf } from '../values/limit-error'
import { keysOf } from '../values/members'
import { isMock } from '../values/mocks'
import { allItemsOf, hasKnownSize } from '../values/sequence'
import { ARGUMENT, brandOf, PROTOCOL } from './brands'
import { inspectorCheck, predicateCheck } from './callbacks'
import type { Check } from './check'
import { checkFor, compare, uncalledAdvice } from './nesting'

/** Checks one argument and gives it in the form that the matcher works with. Throws if it is bad. */
export type Reader<Value> = ((value: unknown) => Value) & {
  readonly arity?: 'optional' | 'rest'
  /** For a reader with the arity 'rest': whether zero arguments are allowed. */
  readonly mayBeEmpty?: boolean
}

/**
 * A reader that can also be listed in a definition's `args`, as `aString` is in `args: [aString]`. The compiler takes
 * it for `arg.condition`. There it only validates the argument, and its result is ignored.
 */
export type Entry<Value> = Reader<Value> & { readonly argumentKind: 'condition' }

export function entry<Value>(reader: Reader<Value>): Entry<Value> {
  return assign(reader, { [ARGUMENT]: reader }) as unknown as Entry<Value>
}

export type Read<Readers> = {
  -readonly [Index in keyof Readers]: Readers[Index] extends Reader<infer Value> ? Value : never
}

export function reject(requirement: string, value: unknown, advice = ''): never {
  throw new TypeError(`expected ${requirement}, got ${print(value)}${advice && `; ${advice}`}`)
}

/** A reader for the values that pass a type guard. */
export function accepting<Value>(requirement: string, guard: (value: unknown) => value is Value): Entry<Value> {
  return entry((value) => (guard(value) ? value : reject(requirement, value)))
}

/** Makes an argument optional. If the caller passes `undefined` explicitly, the reader still checks it. */
export function maybe<Value>(reader: Reader<Value>): Entry<Value | undefined> {
  return entry(assign((value: unknown) => reader(value), { arity: 'optional' as const }))
}

/** One or more arguments, gathered in an array. */
export function oneOrMore<Value>(reader: Reader<Value>): Reader<Value[]> {
  return Object.assign((values: unknown) => (values as unknown[]).map((value) => reader(value)), {
    arity: 'rest' as const,
  })
}

function checkCount(readers: readonly Reader<unknown>[], count: number): void {
  if (count === readers.length) return
  const arity = readers.at(-1)?.arity
  const least = readers.findLastIndex((reader) => reader.arity !== 'optional' && !reader.mayBeEmpty) + 1
  if (count >= least && (count <= readers.length || arity === 'rest')) return
  const bound = arity === undefined ? '' : count < least ? 'at least ' : 'at most '
  const fault = count < least ? 'an argument is missing' : 'there are too many arguments'
  throw new TypeError(
    `${fault}: expected ${bound}${plural(count < least ? least : readers.length, 'argument')}, got ${count}`,
  )
}

/** Reads a call's arguments. A bad one throws a TypeError that names the function, with the caller's line on top. */
export function readArguments<const Readers extends readonly Reader<unknown>[]>(
  name: string,
  readers: Readers,
  args: readonly unknown[],
  callee?: CallableFunction,
): Read<Readers> {
  const read = (): unknown[] => {
    checkCount(readers, args.length)
    return readers.map((reader, index) => {
      if (reader.arity === 'rest') return reader(args.slice(index))
      return index < args.length ? reader(args[index]) : undefined
    })
  }
  return inContext(name, read, callee) as Read<Readers>
}

/**
 * Calls `read`. If that throws, it throws a TypeError whose message starts with `context`. The stack trace starts at
 * the line that called `callee`.
 */
export function inContext<Value>(context: string, read: () => Value, callee?: CallableFunction): Value {
  try {
    return read()
  } catch (thrown) {
    const cause = isError(thrown) ? thrown.message : print(thrown)
    const error = new TypeError(limitOf(thrown) ? `${cause} (in an argument of ${context})` : `${context}: ${cause}`)
    if (callee) Error.captureStackTrace?.(error, callee)
    throw error
  }
}

/**
 * How many values inside an argument are checked for an uncalled matcher, such as `beNil` without `()`. Any further one
 * is found when it is compared.
 */
const SEARCHED_MEMBERS = 500

/** Yields a value and then the values inside it, breadth first, up to `SEARCHED_MEMBERS` in all. No getter is run. */
export function* nearestIn(root: unknown): Iterable<unknown> {
  const queue: unknown[] = [root]
  for (const value of queue) {
    yield value
    if (queue.length < SEARCHED_MEMBERS) queue.push(...dataIn(value, SEARCHED_MEMBERS - queue.length))
  }
}

function rejectUncalled(root: unknown): void {
  if (!hasIdentity(root)) return
  for (const value of nearestIn(root)) {
    const advice = uncalledAdvice(value)
    if (advice) throw new TypeError(advice)
  }
}

/** Up to `most` of the values directly inside an array, a Set, a Map or a plain object. No getter is run. */
function dataIn(value: unknown, most: number): unknown[] {
  try {
    if (isArray(value)) return value.slice(0, most)
    if (isSequence(value)) return hasKnownSize(value) && value.size <= most ? [...value] : []
    if (!isPlainObject(value)) return []
    return keysOf(value)
      .slice(0, most)
      .map((key) => Object.getOwnPropertyDescriptor(value, key)?.value)
  } catch {
    // Reading it threw. The comparison will meet the same error, and report it with its path.
    return []
  }
}

export const aSubject: Reader<unknown> = (value) => value

export const aClass: Entry<ClassLike> = entry((value) =>
  isConstructor(value) && !uncalledAdvice(value) ? value : reject('a class', value),
)
export const aString: Entry<string> = accepting('a string', (value) => typeof value === 'string')
export const aKey: Entry<PropertyKey> = accepting('a string, number or symbol as the name', isPropertyKey)
export const aLabel: Reader<string | undefined> = maybe((value) => (value === undefined ? value : aString(value)))

export const aDescription: Entry<string> = entry((value) =>
  typeof value === 'string' && value.trim() !== '' ? value : reject('a description', value),
)

function rejectClass(requirement: string, value: unknown): void {
  // A mock function of Vitest 3 looks like a class, but it is a fine callback.
  if (isClass(value) && !isMock(value, { evenIfUnreadable: true }))
    reject(requirement, value, 'to check for a class, use beKindOf')
}

export const aCallback: Entry<(...args: unknown[]) => unknown> = entry((value) => {
  rejectUncalled(value)
  rejectClass('a callback', value)
  return isFunction(value) ? value : reject('a function', value)
})

/** A plain value that may hold matchers, kept as it is. */
export const aValue: Entry<unknown> = entry((value) => {
  rejectUncalled(value)
  return value
})

export const anExpected: Reader<Check> = (value) => checkFor(aValue(value))

/**
 * The check for a RegExp that is given as a condition. It tests a string, and it is compared by equality with anything
 * else.
 */
function patternCondition(pattern: RegExp): Check {
  return {
    test: (actual) => (typeof actual === 'string' ? searchText(actual, pattern) : compare(actual, pattern)),
    phrase: () => `match ${print(pattern)}`,
    label: () => print(pattern),
  }
}

/**
 * Reads a condition: a matcher, a plain value or a predicate. It refuses values such as a promise or a schema. Those
 * would never be equal to the subject, so `.not` would always pass.
 */
export const aCondition: Reader<Check> = (value) => {
  if (isAsymmetric(value)) return checkFor(value)
  if (value === undefined) reject('a condition', value, 'to check for it, use beNil() or equal(undefined)')
  if (isThenable(value)) reject('a condition', value, 'await it first')
  if (isRegExp(value)) return patternCondition(value)
  if (hasIdentity(value) && isDeepMock(value) && !isFunction(value)) return checkFor(value)
  if (brandOf(value, PROTOCOL) || (hasIdentity(value) && '~standard' in value)) {
    throw new TypeError('expected a condition, got a protocol or schema; wrap it in conformTo')
  }
  rejectClass('a matcher, a value or a predicate', value)
  return isFunction(value) ? predicateCheck(aCallback(value)) : anExpected(value)
}

export const anInspector: Reader<Check> = (value) =>
  isFunction(value) && !isAsymmetric(value) ? inspectorCheck(aCallback(value)) : aCondition(value)

/** Checks for a list of expected values without reading it, since an iterator can be read only once. */
export const anIterable: Entry<Iterable<unknown>> = entry((value) =>
  isSequence(value)
    ? value
    : reject('an array or other iterable of items, which is no string', value, 'put all the items in one array'),
)

/** Reads a list of expected values. It makes a copy, so that a later change to the list does not change the matcher. */
export const aList: Reader<unknown[]> = (value) => aValue(Array.from(allItemsOf(anIterable(value)))) as unknown[]

/** An options object. Unknown keys are refused, and an `undefined` option counts as left out. */
export function options<Readers extends Record<string, Reader<unknown>>>(
  readers: Readers,
): Entry<Partial<Read<Readers>> | undefined> {
  return maybe((value) => {
    if (value === undefined) return undefined
    const known = Object.keys(readers).join(', ')
    if (!isPlainObject(value)) reject(`an options object (${known})`, value)
    const read: Members = {}
    for (const key of keysOf(value)) {
      if (!Object.hasOwn(readers, key)) throw new TypeError(`unknown option ${print(key)}; the options are ${known}`)
      if (value[key] !== undefined)
        read[key] = inContext(`option ${String(key)}`, () => readers[key as string]?.(value[key]))
    }
    return read as Partial<Read<Readers>>
  })
}

export const aBoolean: Entry<boolean> = accepting('true or false', (value) => typeof value === 'boolean')
