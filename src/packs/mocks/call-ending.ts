// The options `returned` and `threw` of `haveCall`.

import { orSlip } from '../../compare/slips'
import { answerFromWork } from '../../core/answers'
import { aCondition } from '../../core/arguments'
import type { Check } from '../../core/check'
import { judge } from '../../core/check'
import { valueThat } from '../../core/definitions/phrase'
import type { Answer } from '../../core/matcher-types'
import { anExpectedError } from '../../matchers/errors/expected-error'
import { phraseOf } from '../../outcome/outcome'
import type { Ending } from '../../outcome/pauses'
import { askAgain } from '../../outcome/pauses'
import { Run } from '../../outcome/run'
import type { Verdict } from '../../outcome/verdict'
import { invalid, mismatch, mistake } from '../../outcome/verdict'
import type { Work } from '../../outcome/work'
import { atPart, inside } from '../../outcome/work'
import { isAsymmetric, isFunction, isNil, isThenable } from '../../values/guards'
import { listFaults, printEnding } from './wording'

/** How a call has to have ended. */
export type WantedEnding =
  { readonly ending: 'returned'; readonly condition: unknown } | { readonly ending: 'threw'; readonly error: Check }

const RETURNED_A_PROMISE =
  'it returned a promise, and so threw nothing; for a rejection, write { returned: rejectWith(…) } and use toMeetAsync'

const USE_RESOLVE_TO = mistake(
  'it is a promise, which no plain value equals; write { returned: resolveTo(…) } and use toMeetAsync',
)

/**
 * Reads `returned` and `threw`. An `undefined` for either is refused: it is probably a typo, and ignoring it would
 * check nothing.
 */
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
  return { ending: 'threw', error: anExpectedError(options.threw) }
}

/** Whether the value that a call returned, or the error that it threw, is the wanted one. */
const judgeValue = (value: unknown, wanted: WantedEnding): Work =>
  wanted.ending === 'threw' ? inside(wanted.error.test(value), []) : judge(aCondition(wanted.condition), value)

export function judgeEnding(actual: Ending | undefined, wanted: WantedEnding): Answer {
  const { ending } = wanted
  if (ending === 'threw' && actual?.ending === 'returned' && isThenable(actual.value))
    return invalid(RETURNED_A_PROMISE)
  if (actual?.ending !== ending) return mismatch(() => `it ${printEnding(actual)}`)
  const isPlainValue = wanted.ending === 'returned' && !isAsymmetric(wanted.condition) && !isFunction(wanted.condition)
  const findSlip = (): Verdict | undefined => (isPlainValue && isThenable(actual.value) ? USE_RESOLVE_TO : undefined)
  return answerFromWork(() =>
    atPart(orSlip(judgeValue(actual.value, wanted), findSlip), [], actual.value, `what it ${ending}`),
  )
}

export const describeEnding = (wanted: WantedEnding): string =>
  wanted.ending === 'threw' ? `threw ${phraseOf(wanted.error)}` : `returned ${valueThat(wanted.condition)}`

/**
 * Lines that say where a returned or thrown value differs. There are no lines if the condition is async, since it
 * cannot be run again for the message.
 */
export function faultsOfEnding(actual: Ending | undefined, wanted: WantedEnding): string[] {
  if (actual?.ending !== wanted.ending) return []
  const outcome = askAgain(new Run(), () => judgeValue(actual.value, wanted))
  return outcome ? listFaults(outcome, wanted.ending === 'threw' ? 'error' : 'result') : []
}
