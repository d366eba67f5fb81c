// The options `returned` and `threw` of `haveCall`.

import { part } from '../../core/definitions/parts'
import { phrase, valueThat } from '../../core/definitions/phrase'
import type { Answer } from '../../core/matcher-types'
import { errorCondition } from '../../matchers/errors/expected-error'
import type { Ending } from '../../outcome/pauses'
import { invalid, mismatch } from '../../outcome/verdict'
import { isNil, isThenable } from '../../values/guards'
import { differencesNow, listFaults, printEnding } from './wording'

/** How a call has to have ended. */
export interface WantedEnding {
  readonly ending: Ending['ending']
  readonly condition: unknown
}

const RETURNED_A_PROMISE =
  'it returned a promise, and so threw nothing; for a rejection, write { returned: rejectWith(…) } and use toMeetAsync'

/** For `prepare`. An `undefined` here is a slip, and taken for an option that was left out it would check nothing. */
export function wantedEndingIn(options: { returned?: unknown; threw?: unknown } = {}): WantedEnding | undefined {
  if ('returned' in options && 'threw' in options)
    throw new TypeError('no call both returns and throws; give one of the two')
  if ('returned' in options) {
    if (options.returned === undefined)
      throw new TypeError('option returned is undefined; for that value, write equal(undefined)')
    return { ending: 'returned', condition: options.returned }
  }
  if (!('threw' in options)) return undefined
  if (isNil(options.threw)) throw new TypeError(`option threw is ${options.threw}; for any error, write anything()`)
  return { ending: 'threw', condition: errorCondition(options.threw) }
}

export function judgeEnding(actual: Ending | undefined, { ending, condition }: WantedEnding): Answer {
  if (ending === 'threw' && actual?.ending === 'returned' && isThenable(actual.value))
    return invalid(RETURNED_A_PROMISE)
  if (actual?.ending !== ending) return mismatch(() => `it ${printEnding(actual)}`)
  return part<unknown>([], actual.value, condition, `what it ${ending}`)
}

export const describeEnding = ({ ending, condition }: WantedEnding): string =>
  ending === 'threw' ? `threw ${phrase(condition)}` : `returned ${valueThat(condition)}`

/** Where a value that was returned or thrown differs. There are no lines if the condition takes time. */
export function faultsOfEnding(actual: Ending | undefined, { ending, condition }: WantedEnding): string[] {
  if (actual?.ending !== ending) return []
  return listFaults(differencesNow(actual.value, condition) ?? [], ending === 'threw' ? 'error' : 'result')
}
