import { isAsymmetric, isFunction, isThenable, type Members, silence } from '../guards'
import { matchableOf } from '../members'

/** Something that an object tells only when it is asked. */
export interface Accessor {
  readonly name: string | symbol
  /** A getter is a member. A method's result stands for the whole object. */
  readonly isGetter: boolean
  /** What it gives is compared and never printed. */
  readonly isSecret?: true
  read(value: Members): unknown
}

export const callOf = (name: string): Accessor => ({
  name,
  isGetter: false,
  read: (value) => (value[name] as () => unknown)(),
})

export const getterOf = (name: string | symbol): Accessor => ({ name, isGetter: true, read: (value) => value[name] })

export const MATCHABLE: Accessor = { name: '[matchable]', isGetter: false, read: matchableOf }

/** What a reading gave, or threw. */
export interface Reply {
  /** `nothing` is a promise, or the object itself. */
  readonly form: 'value' | 'throw' | 'function' | 'nothing'
  readonly value: unknown
}

export function ask(object: Members, accessor: Accessor): Reply {
  try {
    const value = accessor.read(object)
    const isPromise = isThenable(value)
    if (isPromise) silence(value)
    if (isPromise || value === object) return { form: 'nothing', value }
    return { form: isFunction(value) && !isAsymmetric(value) ? 'function' : 'value', value }
  } catch (thrown) {
    return { form: 'throw', value: thrown }
  }
}

/** Whether a reply is one that can be printed and hashed. */
export const isValue = ({ form }: Reply): boolean => form === 'value'
