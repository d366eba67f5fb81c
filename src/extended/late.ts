// The CommonJS build replaces this file with stubs that set up extended.cjs at their first call, as it does with
// src/bridge/late.ts. It can therefore export only functions.

import { type AnyMethod, methodFor } from './internals'
import * as matchers from './matchers'

type Factory = (...args: unknown[]) => unknown

/** The function that makes the matcher of one of jest-extended's methods. */
export const extendedMatcher = (name: string): Factory => Reflect.get(matchers, name)

export const extendedMethod = (name: string): AnyMethod => methodFor(name, extendedMatcher(name))
