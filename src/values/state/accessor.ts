import { isAsymmetric, isFunction, isThenable, type Members, silence } from '../guards'
import { matchableOf } from '../members'

/** A getter, or a method such as `toJSON`, that we call to see state which no enumerable property holds. */
export interface Accessor {
  readonly name: string | symbol
  /** A getter's result is treated as one property. A method's result is treated as a view of the whole object. */
  readonly isGetter: boolean
  /** Set if the result must never be printed, as with a private key. It is still compared. */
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

/** What an accessor returned or threw. */
export interface Reply {
  /**
   * How the call ended. It is `nothing` if the result says nothing about the object's state: the accessor returned a
   * promise, or the object itself.
   */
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

/** Whether the accessor returned an ordinary value, which can be printed and hashed. */
export const isValue = ({ form }: Reply): boolean => form === 'value'
