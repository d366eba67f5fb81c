import { mismatched, type Outcome, unjudged } from '../outcome/outcome'
import { describeType } from '../print/contrast'
import { print } from '../print/print'
import { lineageOf } from '../values/classes'

// The ways in which two values can differ, other than by being two plain values.

export const missing = (expected: unknown): Outcome => mismatched(() => `missing, expected ${print(expected)}`)
export const unexpected = (actual: unknown): Outcome => mismatched(() => `not expected, got ${print(actual)}`)

export function otherClass(actual: unknown, expected: unknown): Outcome {
  const reason = (): string => {
    const [actualType, expectedType] = [describeType(actual), describeType(expected)]
    if (actualType === expectedType) return `it is ${actualType}, but of another class that only shares the name`
    return `expected ${expectedType}, got ${actualType}`
  }
  return { status: 'mismatch', reason, summary: () => `${reason()}: ${print(actual)}` }
}

export function rejectedByTester(actual: unknown, expected: unknown): Outcome {
  const reason = 'an equality tester tells them apart'
  return { status: 'mismatch', reason, summary: () => `expected ${print(expected)}, got ${print(actual)}: ${reason}` }
}

export function holeIn(isActual: boolean): Outcome {
  return mismatched(`only the ${isActual ? 'received' : 'expected'} array has a hole here`)
}

export function bentCycle(isActual: boolean): Outcome {
  return mismatched(`only the ${isActual ? 'received' : 'expected'} value refers back to that parent here`)
}

export function unreadable(value: unknown, advice: string): Outcome {
  return unjudged(() => `whether two of ${lineageOf(value)[0] ?? 'these'} are equal cannot be seen: ${advice}`)
}
