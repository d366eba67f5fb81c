// Leans on Vitest keeping its methods on the prototype of Chai's `Assertion`.

import * as vitest from 'vitest'
import { cannotRegister } from '../../host/unknown-runner'

export type ChaiMethod = (this: object, ...args: unknown[]) => unknown

// A named import of something that a later Vitest lacks would be a SyntaxError.
export const chai: typeof vitest.chai = Reflect.get(vitest as object, 'chai')

/** Every method of `expect(…)`, by name. */
export const methods = chai?.Assertion?.prototype as unknown as Record<string, ChaiMethod | undefined>

if (typeof methods?.toThrow !== 'function') throw cannotRegister('Vitest')
