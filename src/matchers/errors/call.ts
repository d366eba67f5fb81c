import { only, type Prerequisite } from '../../core/definitions/engine'
import { hasClassSyntax } from '../../values/classes'
import { isFunction, isThenable, silence } from '../../values/guards'

/** Calling a class throws for a reason that is not the one under test. */
export const isCallable = (value: unknown): value is () => unknown => isFunction(value) && !hasClassSyntax(value)

export const NOT_CALLABLE = 'only a function can be called; wrap the code in () => …'

export const aFunction: Prerequisite<() => unknown> = only(isCallable, NOT_CALLABLE)

export type Call = { readonly ending: 'returned' | 'threw'; readonly value: unknown } | { readonly ending: 'promised' }

/** Calls a subject once. A promise that it returns is kept from becoming an unhandled rejection. */
export function callOnce(subject: () => unknown): Call {
  let value: unknown
  try {
    value = subject()
  } catch (thrown) {
    return { ending: 'threw', value: thrown }
  }
  if (!isThenable(value)) return { ending: 'returned', value }
  silence(value)
  return { ending: 'promised' }
}
