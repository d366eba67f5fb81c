import { type Matcher, mismatch, type Verdict } from '../index'
import { anySubject, defineBuiltIn, describeType } from './internals'

/** A matcher that asks what a value is. It takes any subject, nil included, and no argument. */
export function classifier(name: string, message: string, is: (actual: unknown) => boolean | Verdict): () => Matcher {
  return defineBuiltIn({ name, args: [], prerequisite: anySubject, match: (actual: unknown) => is(actual), message })
}

export const otherKind = (actual: unknown): Verdict => mismatch(() => `it is ${describeType(actual)}`)
