import { accepting, inContext, readArguments, reject } from '../core/arguments'
import { checkIn } from '../core/brands'
import type { AsyncMatcher } from '../core/matcher-types'
import { extendHost } from '../host/host'
import { print } from '../print/print'
import { isArray } from '../runtime/intrinsics'
import { sharedAcrossCopies } from '../runtime/shared'
import { type AsymmetricMatcher, isFunction, isObject, type Members } from '../values/guards'
import { bridgedMethods } from './bridged'
import type { RunnerMethod, RunnerResult } from './context'
import { methodFor } from './method'
import type { MethodTable } from './tables/lazy-table'
import { isRunnerMethod, type MethodName, methodNameOf } from './tables/names'

/** What `import * as mine` adds to a CommonJS module. */
const INTEROP_KEYS = ['default', 'module.exports', '__esModule']

/**
 * The method names that `bridge` and `addMatchers` have accepted before. A set-up file may add the same names again. By
 * then Vitest would report them as its own methods, so they skip the check against replacing one of the runner's.
 */
const acceptedNames = sharedAcrossCopies('accepted-names', () => new Set<string>())

function tableFor(factories: Members): MethodTable {
  const table: MethodTable = {}
  for (const [key, factory] of Object.entries(factories)) {
    if (INTEROP_KEYS.includes(key) && !isFunction(factory)) continue
    const name = methodNameOf(key)
    if (!isFunction(factory)) {
      reject(
        `${print(key)} to be a function that returns a matcher`,
        factory,
        checkIn(factory) ? 'wrap it in () => …' : '',
      )
    }
    if (key === '') throw new TypeError('a matcher needs a name')
    if (!acceptedNames().has(name) && isRunnerMethod(name))
      throw new TypeError(`${print(key)} would replace the runner's own ${name}; give it another name`)
    if (name in table) throw new TypeError(`two keys would both become ${name}`)
    acceptedNames().add(name)
    table[name] = methodFor(name, factory)
    bridgedMethods().add(table[name])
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
): {
  [Name in keyof Factories & string as MethodName<Name>]: Factories[Name] extends (...args: never) => AsyncMatcher
    ? RunnerMethod<Promise<RunnerResult>>
    : RunnerMethod
}
export function bridge(...args: unknown[]): object {
  const [factories] = readArguments('bridge', [anObject], args, bridge)
  return inContext('bridge', () => tableFor(factories), bridge)
}

/**
 * Adds a method to `expect` for each matcher: `beOnHost` becomes `toBeOnHost`. Call it from any set-up file, before or
 * after this package's entry. It needs no global `expect`.
 */
export function addMatchers(factories: Readonly<Record<string, (...args: never) => AsymmetricMatcher>>): void
export function addMatchers(...args: unknown[]): void {
  const [factories] = readArguments('addMatchers', [anObject], args, addMatchers)
  extendHost(inContext('addMatchers', () => tableFor(factories), addMatchers))
}
