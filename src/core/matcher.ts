import { runForRunner } from '../outcome/run'
import { asLabel } from '../print/print'
import { freeze } from '../runtime/intrinsics'
import { aCondition, readArguments } from './arguments'
import { CHECK } from './brands'
import { type Check, labelOf, throwIfAsyncWasRefused, verdictOn } from './check'
import { chain } from './combine'
import type { Matcher } from './matcher-types'

// This class must have no #private fields. Both runners clone a matcher to draw a diff, and a clone would lack them.
class MatcherValue {
  readonly [CHECK]: Check

  constructor(check: Check) {
    this[CHECK] = check
  }

  and(...args: unknown[]): Matcher {
    const [other] = readArguments('and', [aCondition], args, this.and)
    return toMatcher(chain(this[CHECK], 'and', other))
  }

  or(...args: unknown[]): Matcher {
    const [other] = readArguments('or', [aCondition], args, this.or)
    return toMatcher(chain(this[CHECK], 'or', other))
  }

  asymmetricMatch(other: unknown): boolean {
    const run = runForRunner(other)
    const { status } = verdictOn(this[CHECK], other, run)
    throwIfAsyncWasRefused(run, "The runner's own matcher")
    return status === 'match'
  }

  get $$typeof(): symbol {
    return Symbol.for('jest.asymmetricMatcher')
  }

  toAsymmetricMatcher(): string {
    return asLabel(() => labelOf(this[CHECK]))
  }

  toString(): string {
    return this.toAsymmetricMatcher()
  }

  toJSON(): string {
    return this.toAsymmetricMatcher()
  }

  [Symbol.for('chai/inspect')](): string {
    return this.toAsymmetricMatcher()
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.toAsymmetricMatcher()
  }
}

/** The immutable value that users hold. `extras` are further members, such as a captor's. */
export function toMatcher(check: Check, extras?: PropertyDescriptorMap): Matcher {
  const matcher = new MatcherValue(check)
  return freeze(extras ? Object.defineProperties(matcher, extras) : matcher) as unknown as Matcher
}
