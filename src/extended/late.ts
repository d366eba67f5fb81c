// As src/bridge/late.ts, for extended.cjs.

import { type MethodTable, methodFor } from './internals'
import * as matchers from './matchers'

type Factory = (...args: unknown[]) => unknown

/** By the name of its method, the function that makes each matcher. */
export const extendedMatchers = (): Record<string, Factory> => matchers as unknown as Record<string, Factory>

export const extendedMethods = (): MethodTable =>
  Object.fromEntries(Object.entries(extendedMatchers()).map(([name, factory]) => [name, methodFor(name, factory)]))
