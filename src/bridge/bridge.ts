import { accepting, inContext, readArguments, reject } from '../core/arguments'
import { checkIn } from '../core/brands'
import { print } from '../print/print'
import { isArray } from '../runtime/intrinsics'
import { type AsymmetricMatcher, isFunction, isObject, type Members } from '../values/guards'
import type { RunnerMethod } from './context'
import { methodFor } from './method'
import { isRunnerMethod, type MethodName, methodNameOf } from './names'

function tableFor(factories: Members): Record<string, RunnerMethod> {
  const table: Record<string, RunnerMethod> = {}
  for (const [key, factory] of Object.entries(factories)) {
    const name = methodNameOf(key)
    if (!isFunction(factory)) {
      reject(
        `${print(key)} to be a function that returns a matcher`,
        factory,
        checkIn(factory) ? 'wrap it in () => …' : '',
      )
    }
    if (key === '') throw new TypeError('a matcher needs a name')
    if (isRunnerMethod(name))
      throw new TypeError(`${print(key)} would replace the runner's own ${name}; give it another name`)
    if (name in table) throw new TypeError(`two keys would both become ${name}`)
    table[name] = methodFor(name, factory)
  }
  return table
}

const anObject = accepting(
  'an object of matchers by name',
  (value): value is Members => isObject(value) && !isArray(value) && !checkIn(value),
)

/** Turns functions that return a matcher into a table for any `expect.extend`. `beOnHost` becomes `toBeOnHost`. */
export function bridge<Factories extends Record<string, (...args: never) => AsymmetricMatcher>>(
  factories: Factories,
): { [Name in keyof Factories & string as MethodName<Name>]: RunnerMethod }
export function bridge(...args: unknown[]): Record<string, RunnerMethod> {
  const [factories] = readArguments('bridge', [anObject], args, bridge)
  return inContext('bridge', () => tableFor(factories), bridge)
}
