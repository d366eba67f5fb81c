// The outcomes for differences that need their own wording, such as a missing property or another class.

import { amended, differing, type Outcome } from '../outcome/outcome'
import { invalid, mismatch, type Verdict } from '../outcome/verdict'
import { textFormOf } from '../print/appearance'
import { describeType } from '../print/contrast'
import { print } from '../print/print'
import { sameValue } from '../runtime/intrinsics'
import { lineageOf } from '../values/classes'
import { isOptional, type Members } from '../values/guards'
import { type Place, WHOLE } from './place'

export const OPTIONAL_AS_VALUE: Verdict = invalid(
  'optional is compared as a value here, as it belongs in haveProperties or a protocol; for a value that may be nil, write beNil().or(…)',
)

export function missing(expected: unknown, before?: number, place: Place = WHOLE): Outcome {
  if (isOptional(expected) && !place.isPartial) return OPTIONAL_AS_VALUE
  return { status: 'mismatch', reason: () => `missing, expected ${print(expected)}`, sides: { expected, before } }
}

export function unexpected(actual: unknown): Outcome {
  return { status: 'mismatch', reason: () => `not expected, got ${print(actual)}`, sides: { actual } }
}

/**
 * Makes the message show two decimals or ids by their texts, as in "expected Big('1.5'), got Big('2')", and not by
 * their internal fields.
 */
export function asShown(outcome: Outcome, actual: Members, expected: Members): Outcome {
  const refine = (): Outcome | undefined => {
    const [left, right] = [textFormOf(actual), textFormOf(expected)]
    return left?.isWhole && right?.isWhole && !sameValue(left.value, right.value)
      ? differing(actual, expected)
      : outcome.refine?.()
  }
  return amended(outcome, { refine })
}

export function otherClass(actual: unknown, expected: unknown): Outcome {
  const reason = (): string => {
    const [actualType, expectedType] = [describeType(actual), describeType(expected)]
    if (actualType === expectedType) return `it is ${actualType}, but of another class that only shares the name`
    return `expected ${expectedType}, got ${actualType}`
  }
  const summary = (): string => `${reason()}\n- ${print(expected)}\n+ ${print(actual)}`
  return { status: 'mismatch', reason, summary, sides: { actual, expected } }
}

export function rejectedByTester(actual: unknown, expected: unknown): Outcome {
  const reason = 'an equality tester tells them apart'
  return {
    status: 'mismatch',
    reason,
    summary: () => `expected ${print(expected)}, got ${print(actual)}: ${reason}`,
    sides: { actual, expected },
  }
}

export function holeIn(isActual: boolean): Outcome {
  return mismatch(`only the ${isActual ? 'received' : 'expected'} array has a hole here`)
}

export function unevenCycle(isActual: boolean): Outcome {
  return mismatch(`only the ${isActual ? 'received' : 'expected'} value refers back to that parent here`)
}

export function unreadable(value: unknown, advice: string): Outcome {
  return invalid(() => `whether two of ${lineageOf(value)[0] ?? 'these'} are equal cannot be seen: ${advice}`)
}
