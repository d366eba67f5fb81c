import { type Matcher, mismatch, type Verdict } from '../index'
import { anySubject, defineBuiltIn, describeType } from './internals'

/** Defines a matcher such as `toBeArray`, which has no argument and judges any subject, even `null` and `undefined`. */
export function classifier(name: string, message: string, is: (actual: unknown) => boolean | Verdict): () => Matcher {
  return defineBuiltIn({ name, args: [], prerequisite: anySubject, match: (actual: unknown) => is(actual), message })
}

export const otherKind = (actual: unknown): Verdict => mismatch(() => `it is ${describeType(actual)}`)
