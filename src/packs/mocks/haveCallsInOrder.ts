import { defineBuiltIn } from '../../core/definitions/built-in'
import { arg } from '../../core/definitions/entries'
import { withFacts } from '../../core/definitions/facts'
import { part } from '../../core/definitions/parts'
import type { Answer, IfGeneric, Matcher } from '../../core/matcher-types'
import { containInOrder } from '../../matchers/collections/containInOrder'
import { haveSizeOf } from '../../matchers/collections/haveSizeOf'
import { startWith } from '../../matchers/collections/startWith'
import { anything } from '../../matchers/logic/anything'
import { captor } from '../../matchers/logic/captor'
import { satisfy } from '../../matchers/logic/satisfy'
import { invalid, type Verdict } from '../../outcome/verdict'
import { print } from '../../print/print'
import { noteLeftOut, oncePerMessage, roomFor } from '../../print/room'
import { formatCount } from '../../print/strings'
import { hasIdentity, isPropertyKey } from '../../values/guards'
import { readMember } from '../../values/members'
import { isMock } from '../../values/mocks'
import { checkList } from '../arguments'
import { type CallOf, type ExpectedArguments, MOCK_KINDS } from './call-log'
import { unlessMeantAsPattern, withPatterns } from './pattern-arguments'
import { mocksIn, type NamedCall, printCall, timelineWith } from './timeline'
import { closestCall, excerptOf, listFaults, reworded } from './wording'

export interface OrderOptions {
  /**
   * Allows no other call to any mock function of the object.
   *
   * @default false
   */
  readonly exactly?: boolean | undefined
}

type StepOf<Name, Member> =
  | Name
  | (ExpectedArguments<CallOf<Member>> extends infer Args extends readonly unknown[] ? readonly [Name, ...Args] : never)

/**
 * One expected call. It is a method's name, for a call with any arguments, or an array of the name and the exact
 * arguments.
 */
export type CallStep<Subject> =
  | ([keyof Subject] extends [never]
      ? Step
      : { [Name in keyof Subject]-?: StepOf<Name, NonNullable<Subject[Name]>> }[keyof Subject])
  | IfGeneric<Subject, Step>

type Step = PropertyKey | readonly [name: PropertyKey, ...args: unknown[]]

const nameIn = (step: Step): PropertyKey => (isPropertyKey(step) ? step : step[0])
const printStep = (step: Step): string => (isPropertyKey(step) ? String(step) : printCall(step))

const isStep = (step: unknown): boolean => isPropertyKey(step) || (Array.isArray(step) && isPropertyKey(step[0]))

const someSteps = satisfy(
  (steps: unknown) => Array.isArray(steps) && steps.length > 0 && steps.every(isStep),
  "be a list of one or more steps, each a member's name or [name, ...args]",
)

/**
 * The prerequisite of matchers that check an object of mocks. The compile-time checks of `nimble-matchers/strict` are
 * generated from the tag below.
 *
 * @judges an object of mocks
 */
function anOwner(actual: unknown): boolean | Verdict {
  return (
    hasIdentity(actual) || invalid('only an object whose members are mocks has calls in order, such as { open, save }')
  )
}

function asking(steps: readonly Step[], options: OrderOptions | undefined): string {
  const most = roomFor('lines', 6)
  if (steps.length > most) noteLeftOut()
  const shown = steps.slice(0, most).map(printStep).join(', ')
  return `have ${options?.exactly ? 'exactly ' : ''}these calls in order: ${shown}${steps.length > most ? ', …' : ''}`
}

/** The indexes of the calls of the mock that a step names, and the closest among those calls. */
const closestToStep = oncePerMessage((timeline: readonly NamedCall[], step: Step) => {
  const own = [...timeline.keys()].filter((index) => timeline[index]?.[0] === nameIn(step))
  const calls = own.map((index) => (timeline[index] as NamedCall).slice(1))
  return { own, closest: closestCall(calls, isPropertyKey(step) ? anything() : step.slice(1)) }
})

/**
 * Why no call fits a step: its mock was never called, a matching call came too early, or the closest call has other
 * arguments.
 */
function describeMiss(timeline: readonly NamedCall[], step: Step): string[] {
  const { own, closest } = closestToStep(timeline, step)
  if (own.length === 0) return [`${String(nameIn(step))} was never called`]
  if (!closest) return []
  const index = own[closest.item]
  return closest.outcome.status === 'match'
    ? [`such a call came earlier, at [${index}]`]
    : [`the closest is [${index}]`, ...listFaults(closest.outcome)]
}

function listTimeline(timeline: readonly NamedCall[], taken: readonly unknown[], around: number): string[] {
  const lineAt = (index: number): string => {
    const step = taken.indexOf(timeline[index])
    return `[${index}] ${printCall(timeline[index] as NamedCall)}${step < 0 ? '' : `  ← step ${step + 1}`}`
  }
  return excerptOf(timeline.length, around, lineAt)
}

const describeSurplus = (count: number): string =>
  count === 1 ? 'there is 1 more call' : `there are ${formatCount(count)} more calls`

function judgeTimeline(timeline: readonly NamedCall[], steps: readonly Step[], isExact: boolean): Answer {
  // Wrap each step in a captor, which records the call that it matched. The message can then show the matched calls
  // without searching again.
  const captors = steps.map((step) => captor<unknown>(isPropertyKey(step) ? startWith<unknown>(step) : step))
  const taken = (): unknown[] => captors.flatMap(({ values }) => values.slice(0, 1))
  const reason = (isMatch: boolean): string[] => {
    const { length } = taken()
    const missing = steps[length]
    if (missing === undefined)
      return [`every step has its call${isMatch ? '' : `, but ${describeSurplus(timeline.length - length)}`}`]
    return [
      `step ${length + 1}, ${printStep(missing)}, has no call${length > 0 ? ` after that of step ${length}` : ''}`,
      ...describeMiss(timeline, missing),
    ]
  }
  const listed = (): string[] => {
    const calls = taken()
    const firstSurplus =
      isExact && calls.length === steps.length ? timeline.findIndex((call, index) => call !== calls[index]) : -1
    return listTimeline(timeline, calls, firstSurplus < 0 ? timeline.indexOf(calls.at(-1) as NamedCall) : firstSurplus)
  }
  const inOrder = containInOrder(captors)
  const search = part([], timeline, isExact ? inOrder.and(haveSizeOf(steps.length)) : inOrder)
  return withFacts(reworded(search, reason), { Calls: listed })
}

/**
 * Matches an object of mock functions by the order in which they were called. Other calls may come in between. The
 * failure shows the calls as a timeline.
 *
 * The mocks have to come from one library. `node:test` does not record the order of calls to different mocks, so with
 * several of its mocks the assertion fails with or without `.not`.
 *
 * @subject An object whose properties are mock functions, such as `{ open, close }`.
 * @param steps The expected calls, in order. Write `'open'` for a call of that mock with any arguments. Write
 * `['write', 'Rex']` for a call with exactly those arguments.
 * @example
 * const file = { open: vi.fn(), write: vi.fn(), close: vi.fn() }
 * file.open()
 * file.write('Rex')
 * file.close()
 * expect(file).toHaveCallsInOrder(['open', ['write', 'Rex'], 'close'])
 * @failing
 * const file = { open: vi.fn(), close: vi.fn() }
 * file.close()
 * file.open()
 * expect(file).toHaveCallsInOrder(['open', 'close'])
 * // Expected: to have these calls in order: open, close
 * // But:      step 2, close, has no call after that of step 1
 * //           such a call came earlier, at [0]
 */
export const haveCallsInOrder: <Subject = unknown>(
  steps: readonly CallStep<Subject>[],
  options?: OrderOptions,
) => Matcher<Subject> = defineBuiltIn({
  name: 'haveCallsInOrder',
  args: [someSteps, arg.options({ exactly: Boolean })],
  prepare(steps: readonly Step[], options?: OrderOptions) {
    checkList(steps, 'steps')
    return [steps, options]
  },
  prerequisite: anOwner,
  match(owner: object, steps: readonly Step[], options) {
    const named = [...new Set(steps.map(nameIn))]
    const stray = named.find((name) => !isMock(readMember(owner, name)))
    if (stray !== undefined)
      return invalid(() => `its member ${print(stray)} is ${print(readMember(owner, stray))}, and not ${MOCK_KINDS}`)
    const all = mocksIn(owner, named)
    const timeline = timelineWith(all, named)
    if (typeof timeline === 'string') return invalid(timeline)
    const listedName = (step: Step): PropertyKey => all.get(readMember(owner, nameIn(step)) as object) ?? nameIn(step)
    const renamed = steps.map(
      (step): Step => (isPropertyKey(step) ? listedName(step) : [listedName(step), ...step.slice(1)]),
    )
    const isExact = options?.exactly === true
    const patterned = satisfy(() =>
      judgeTimeline(
        timeline,
        renamed.map((step) => (withPatterns(step) ?? step) as Step),
        isExact,
      ),
    )
    return unlessMeantAsPattern(judgeTimeline(timeline, renamed, isExact), owner, (status) =>
      status === 'mismatch' && renamed.some(withPatterns) ? { candidates: [owner], condition: patterned } : undefined,
    )
  },
  message: (steps, options) => asking(steps, options),
})
