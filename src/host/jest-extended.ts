// What the rest of the package does differently when it stands in for jest-extended.

import { sharedAcrossCopies, sharedIfMade } from '../runtime/shared'
import { currentHost } from './host'
import type { Tester } from './services'

const state = sharedAcrossCopies('jest-extended', () => ({}))
const stateIfMade = sharedIfMade('jest-extended')

/** An `/extended` entry calls this when it loads. */
export const standInForJestExtended = (): void => void state()

export const isStandingInForJestExtended = (): boolean => stateIfMade() !== undefined

function askingBothWays(tester: Tester): Tester {
  return function (actual, expected, testers) {
    const answer = tester.call(this, actual, expected, testers)
    if (answer !== undefined) return answer
    try {
      return tester.call(this, expected, actual, testers)
    } catch {
      // The tester threw on the swapped values. It has already given no answer in the first order, so that stands.
      return undefined
    }
  }
}

/**
 * The user's equality testers, each of which is asked again with the values swapped if it gives no answer.
 * jest-extended passes the expected value first in some methods and last in others. A tester may recognise an instance
 * of its class only in its first argument.
 */
export function testersInBothOrders(): readonly Tester[] {
  const testers = currentHost().testers()
  return testers.length === 0 ? testers : testers.map(askingBothWays)
}
