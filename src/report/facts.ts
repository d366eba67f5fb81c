// What a failure says, as facts. A fact is one labelled line, such as `Expected:` or `Missing:`. budget.ts fits the
// facts into a message, and render.ts lays them out.

import { FORGOTTEN_AWAIT } from '../compare/slips'
import type { Claim, Fact, Outcome } from '../outcome/outcome'
import { forMessage, partsOf, phraseOf, reasonOf } from '../outcome/outcome'
import { guarded, nestedText, print } from '../print/print'
import { roomFor } from '../print/room'
import { hasSeveralLines, printSubject } from '../print/subject'
import type { Section } from './budget'
import { shareBudget } from './budget'
import { contextOf, withEnding } from './context'
import { listFewDifferences, listLeaves } from './differences'
import type { Leaves } from './leaves'
import { leavesOf } from './leaves'
import { pointerFor } from './pointers'
import type { Report } from './render'
import { BOTH_WAYS } from './render'
import { surroundingsOf } from './surroundings'

/** The facts of a failure, in the order in which they are shown. */
export type Facts = Pick<Report, 'facts' | 'hasLeftOut'>

/** What is to be explained: a matcher gave a subject a verdict that the test did not want. */
export interface Failure {
  readonly claim: Claim
  readonly actual: unknown
  readonly outcome: Outcome
}

function authorsWording({ claim, actual, outcome: { status } }: Failure): string | undefined {
  return status === 'invalid' ? undefined : claim.wording?.(actual, status === 'match')
}

/** The differences of an outcome, as many as there is room for. Undefined if it has only a reason. */
function listedLeavesOf(outcome: Outcome): Leaves | undefined {
  const told = forMessage(outcome)
  return !told.facts && partsOf(told).length > 0 ? leavesOf(outcome, roomFor('lines', 0)) : undefined
}

function explanationOf({ actual, outcome: given }: Failure, showsSubject: boolean): Fact[] {
  const outcome = forMessage(given)
  if (outcome.facts) return [...contextOf(given), ...outcome.facts(listFewDifferences)]
  const listed = listedLeavesOf(given)
  const text = listed ? listLeaves(listed, showsSubject ? [actual] : []) : reasonOf(outcome)
  // After advice such as "…; await it first", the words "so this fails with or without .not" would read as part of the
  // advice. So they get their own line.
  const fact =
    outcome.status === 'invalid'
      ? { label: 'Invalid', text: `${text}${listed || /[\n;]/.test(text) ? '\n' : ', '}${BOTH_WAYS}` }
      : { label: 'But', text }
  return [...contextOf(given, listed?.leaves), fact]
}

/** Why the subject got its verdict. `showsSubject` is whether another section prints the subject. Never throws. */
export function reasonsOf(failure: Failure, showsSubject: boolean): Fact[] {
  const { actual, outcome } = failure
  try {
    const wording = authorsWording(failure)
    const facts =
      wording === undefined
        ? explanationOf(failure, showsSubject)
        : [...contextOf(outcome), { label: 'But', text: wording }]
    return withEnding(facts, actual)
  } catch (thrown) {
    return [{ label: 'But', text: `explaining the ${outcome.status} threw ${print(thrown)}` }]
  }
}

/**
 * Facts such as `Record:`, which show the data around the first differences. `said` is the rest of the failure's text,
 * and what it already shows is left out. Never throws.
 */
export function factsAround({ actual, outcome }: Failure, said: string): Fact[] {
  const facts = guarded(() => surroundingsOf(listedLeavesOf(outcome)?.leaves ?? [], actual, said))
  return typeof facts === 'string' ? [] : facts
}

/** `said` is the rest of the failure. If that already tells the user to await the subject, a hint would only repeat it. */
function hintsOn({ claim, actual, outcome }: Failure, said: string): Fact[] {
  if (said.includes(FORGOTTEN_AWAIT.reason)) return []
  const pointer = pointerFor(claim, actual, outcome.status)
  return pointer ? [{ label: 'Hint', text: `the subject is ${pointer}` }] : []
}

/** Whether the explanation shows the expected and the received value itself, as a list of differences or a diff does. */
function showsDifferences(outcome: Outcome): boolean {
  if (outcome.status === 'match') return false
  const { actual, expected } = outcome.sides ?? {}
  if (typeof actual === 'string' && typeof expected === 'string') return [actual, expected].some(hasSeveralLines)
  return guarded(() => forMessage(outcome).parts) !== undefined
}

/** The sections of a failure, in the order in which they are shown. Only a long subject moves to the end. */
export interface Sections {
  /** What was expected, and the subject. */
  readonly opening: Section
  /** The differences. This section gets its share of the budget first. */
  readonly reasons: Section
  readonly closing: Section
}

/** A subject of more lines than this is shown after the reasons, so that the reader need not scroll past it to the fault. */
const MAX_LINES_BEFORE_REASONS = 6

const isLongSubject = ({ label, text }: Fact): boolean =>
  label === 'Received' && text.split('\n').length > MAX_LINES_BEFORE_REASONS

export function wordFailure({ opening, reasons, closing }: Sections): Facts {
  const { sections, hasLeftOut } = shareBudget([reasons, opening, closing])
  const [ofReasons = [], ofOpening = [], ofClosing = []] = sections
  const [before, after] = [ofOpening.filter((fact) => !isLongSubject(fact)), ofOpening.filter(isLongSubject)]
  return { facts: [...before, ...ofReasons, ...ofClosing, ...after], hasLeftOut }
}

/** Why an assertion failed. */
export function factsOf(claim: Claim, actual: unknown, outcome: Outcome, negated: boolean): Facts {
  const failure = { claim, actual, outcome }
  if (authorsWording(failure) !== undefined) {
    return wordFailure({
      opening: () => [{ label: '', text: authorsWording(failure) ?? '' }],
      reasons: () => withEnding(contextOf(outcome), actual),
      closing: (said) => hintsOn(failure, said),
    })
  }
  const headline = (): string => (showsDifferences(outcome) ? nestedText(() => claim.headline?.() ?? '') : '')
  const showsSubject = headline() === ''
  return wordFailure({
    opening: () => [
      { label: 'Expected', text: `${negated ? 'not ' : ''}to ${headline() || phraseOf(claim)}` },
      { label: 'Received', text: showsSubject ? printSubject(actual) : '' },
    ],
    reasons: () => reasonsOf(failure, showsSubject),
    closing: (said) => [...factsAround(failure, said), ...hintsOn(failure, said)],
  })
}
