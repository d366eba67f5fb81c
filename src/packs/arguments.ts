import { part } from '../core/definitions/parts'
import { phrase } from '../core/definitions/phrase'
import type { Answer, Class, Matcher } from '../core/matcher-types'
import type { ExpectedError } from '../matchers/errors/expected-error'
import { matchError, throwError } from '../matchers/errors/throwError'
import { equal } from '../matchers/general/equal'
import { satisfy } from '../matchers/logic/satisfy'
import { mismatch } from '../outcome/verdict'
import { print } from '../print/print'
import { isAsymmetric, isDuration, isNil, LONGEST_DELAY } from '../values/guards'
import { originOf } from '../values/origin'

// The entries of `args` that the packs share.

export const aTimeout: Matcher = satisfy(isDuration, `be a number of milliseconds from 0 to ${LONGEST_DELAY}`)

/** An entry for what a matcher of the catalogue takes, which refuses the rest in that matcher's words. */
function takenBy(make: (argument: never) => unknown, description: string): Matcher {
  return satisfy((argument: unknown) => {
    try {
      make(argument as never)
      return true
    } catch (thrown) {
      return mismatch(String((thrown as Error).message).replace(/^\w+: /, ''))
    }
  }, description)
}

export const anError: Matcher = takenBy(matchError, 'be an expected error')

/** An array, which may hold matchers, or a matcher for one. */
export const anArrayOf = (items: string): Matcher =>
  takenBy((list: unknown) => {
    if (!Array.isArray(list) && !isAsymmetric(list)) throw new TypeError('for one of them, wrap it in [ ]')
    return equal(list)
  }, `be an array of ${items}, or a matcher for one`)

/** Hands an error to what `matchError` takes. As if it were thrown, so that any value is judged and shown with its origin. */
export function errorPart(error: unknown, expected: ExpectedError<Class> | null | undefined): Answer {
  const rethrow = (): never => {
    throw error
  }
  return isNil(expected) || part([], rethrow, throwError(expected))
}

/** An expected error as it reads after "fail" or "reject". */
export const withError = (expected: ExpectedError<Class> | null | undefined): string =>
  isNil(expected) ? '' : ` with ${phrase(matchError(expected)).replace(/^be /, '')}`

/** An error, and under it where it was thrown. */
export const errorLines = (opening: string, error: unknown): string[] => [
  `${opening} ${print(error)}`,
  ...originOf(error).map((frame) => `from ${frame}`),
]

/** Throws for a bad argument, with the line that called `callee` on top of the stack. */
export function refuseCall(callee: CallableFunction, fault: string): never {
  const error = new TypeError(fault)
  Error.captureStackTrace?.(error, callee)
  throw error
}

export const printGiven = (args: readonly unknown[]): string =>
  args.map((argument) => print(argument)).join(', ') || 'none'

/**
 * Refuses a first argument that is nil, as `optional` would take it for one that was left out, and a misspelt name would
 * then check nothing. With `mayPrecedeOptions` it may still hold the place before the options.
 */
export function refusingNil<Factory extends (...args: never) => unknown>(
  factory: Factory,
  advice: string,
  mayPrecedeOptions = false,
): Factory {
  const guarded = (...args: unknown[]): unknown => {
    const holdsPlace = mayPrecedeOptions && args.length > 1 && args[0] === undefined
    if (args.length > 0 && isNil(args[0]) && !holdsPlace)
      refuseCall(guarded, `${factory.name}: got ${print(args[0])}; ${advice}`)
    try {
      return Reflect.apply(factory, undefined, args)
    } catch (error) {
      return refuseCall(guarded, (error as Error).message)
    }
  }
  return Object.defineProperties(guarded, Object.getOwnPropertyDescriptors(factory)) as unknown as Factory
}
