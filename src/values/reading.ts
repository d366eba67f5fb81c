import { isAsymmetric, isFunction, isThenable, type Members, silence } from './guards'
import { matchableOf } from './members'

/** Something that an object tells only when it is asked. */
export interface Reading {
  readonly name: string | symbol
  /** A getter is a member. A method's result stands for the whole object. */
  readonly isGetter: boolean
  /** What it gives is compared and never printed. */
  readonly isSecret?: true
  read(value: Members): unknown
}

export const callOf = (name: string): Reading => ({
  name,
  isGetter: false,
  read: (value) => (value[name] as () => unknown)(),
})

export const getterOf = (name: string | symbol): Reading => ({ name, isGetter: true, read: (value) => value[name] })

export const MATCHABLE: Reading = { name: '[matchable]', isGetter: false, read: matchableOf }

/** What a reading gave, or threw. */
export interface Reply {
  readonly value?: unknown
  readonly hasThrown?: true
  /** It is no value to show or to hash: a throw, a promise, a function, or the object itself. */
  readonly isEmpty: boolean
}

export function ask(object: Members, reading: Reading): Reply {
  try {
    const value = reading.read(object)
    const isPromise = isThenable(value)
    if (isPromise) silence(value)
    return { value, isEmpty: isPromise || value === object || (isFunction(value) && !isAsymmetric(value)) }
  } catch (thrown) {
    return { value: thrown, hasThrown: true, isEmpty: true }
  }
}
