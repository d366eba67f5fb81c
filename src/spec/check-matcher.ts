import { reportOn } from '../core/apply'
import { accepting, options, type Reader, readArguments, reject } from '../core/arguments'
import { checkIn } from '../core/brands'
import type { Check } from '../core/check'
import type { Matcher } from '../core/matcher-types'
import { uncalledAdvice } from '../core/nesting'
import { allPass } from '../matchers/collections/allPass'
import { equal } from '../matchers/general/equal'
import { not } from '../matchers/logic/not'
import type { Outcome, Status } from '../outcome/outcome'
import { Run } from '../outcome/run'
import { thrownByWording } from '../outcome/wording'
import { print } from '../print/print'
import { NO_COLOURS, render } from '../report/render'
import { isArray } from '../runtime/intrinsics'
import type { AsymmetricMatcher } from '../values/guards'
import { callSiteOf, withCallSite } from '../waiting/call-site'
import { judgeInTime, silencePromisesIn } from '../waiting/in-time'
import { cancellation, watched } from '../waiting/watched-promise'

/** Subjects for `checkMatcher`, by the verdict that each must get. */
export interface MatcherSamples {
  readonly matches: readonly unknown[]
  readonly mismatches: readonly unknown[]
  readonly invalid?: readonly unknown[] | undefined
}

const LISTS = { matches: 'match', mismatches: 'mismatch', invalid: 'invalid' } as const
const NEGATED = { match: 'mismatch', mismatch: 'match', invalid: 'invalid' } as const
const AS_NOUN = { match: 'a match', mismatch: 'a mismatch', invalid: 'invalid' } as const

const aMatcher: Reader<Matcher> = (value) =>
  checkIn(value) ? (value as Matcher) : reject('a matcher', value, uncalledAdvice(value))

const someSubjects = accepting('a list of subjects', isArray)
const readSamples = options({ matches: someSubjects, mismatches: someSubjects, invalid: someSubjects })

const someSamples: Reader<MatcherSamples> = (value) => {
  const { matches, mismatches, invalid } = readSamples(value) ?? {}
  if (matches?.length && mismatches?.length) return { matches, mismatches, invalid }
  return reject('at least one subject in matches and one in mismatches', value)
}

/** One way to apply the matcher to a subject, and the verdict that it must give. */
interface Trial {
  readonly way: string
  readonly subject: unknown
  readonly matcher: Matcher
  readonly status: Status
}

function trialsOf(matcher: Matcher, subject: unknown, status: Status): Trial[] {
  return [
    { way: 'alone', subject, matcher, status },
    { way: 'negated', subject, matcher: not(matcher), status: NEGATED[status] },
    { way: 'nested', subject: [{ item: subject }], matcher: allPass(equal({ item: matcher })), status },
  ]
}

/**
 * The failure message of a trial. It throws if the matcher gave the wrong verdict, or if its message threw or shows
 * `[object Object]`.
 */
function messageIn({ way, subject, matcher, status }: Trial, outcome: Outcome): string {
  let message = ''
  const thrown = thrownByWording(() => {
    if (outcome.status !== 'match') message = render(reportOn(checkIn(matcher) as Check, subject, outcome), NO_COLOURS)
  })
  const shown = message && `\n\n${message}`
  if (outcome.status !== status)
    throw new Error(`${way}, it is ${AS_NOUN[outcome.status]}, and should be ${AS_NOUN[status]}${shown}`)
  if (thrown.length > 0) throw new Error(`${way}, its wording threw ${print(thrown[0])}`)
  if (message.includes(UNPRINTED) && !print(subject).includes(UNPRINTED)) {
    throw new Error(`${way}, its wording shows ${UNPRINTED}; use print() or phrase()${shown}`)
  }
  return message
}

const UNPRINTED = '[object Object]'

/**
 * Tests a matcher of your own. `samples` lists subjects under the keys `matches`, `mismatches` and `invalid`. An
 * invalid subject is one that the matcher cannot judge, so that it fails with or without `.not`. Each subject is tried
 * with the matcher alone, negated and nested. The promise rejects if a result is wrong, or if a failure message throws
 * or shows `[object Object]`. Otherwise it resolves to the failure messages. Await it.
 */
export function checkMatcher(matcher: AsymmetricMatcher, samples: MatcherSamples): Promise<string[]>
export function checkMatcher(...args: unknown[]): Promise<string[]> {
  const [matcher, samples] = readArguments('checkMatcher', [aMatcher, someSamples], args, checkMatcher)
  const callSite = callSiteOf(checkMatcher)
  const whole = new Run()
  silencePromisesIn(samples)

  const messagesFor = async (subject: unknown, status: Status): Promise<string[]> => {
    const messages: string[] = []
    for (const trial of trialsOf(matcher, subject, status)) {
      if (whole.isCancelled) throw cancellation()
      const { result, cancel } = judgeInTime(checkIn(trial.matcher) as Check, trial.subject)
      whole.onCancel(cancel)
      messages.push(messageIn(trial, await result))
    }
    return messages
  }

  const checkAll = async (): Promise<string[]> => {
    const failures: string[] = []
    for (const [list, status] of Object.entries(LISTS)) {
      for (const [index, subject] of (samples[list as keyof MatcherSamples] ?? []).entries()) {
        const [alone] = await messagesFor(subject, status).catch((fault: Error) => {
          if (whole.isCancelled) throw fault
          throw withCallSite(
            new Error(`checkMatcher: ${print(matcher)} on ${list}[${index}], ${print(subject)}: ${fault.message}`),
            callSite,
          )
        })
        if (status !== 'match') failures.push(alone as string)
      }
    }
    return failures
  }
  return watched(checkAll(), { name: 'checkMatcher', callSite, runnerLinks: 0, cancel: () => whole.cancel() })
}
