import { aCallback, anExpected, options, type Reader, reject } from '../../core/arguments'
import { nameOfCallback } from '../../core/callbacks'
import { type Check, judge, labelOf } from '../../core/check'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anyValue } from '../../core/definitions/entries'
import type { Expected, Known, Matcher, Settled } from '../../core/matcher-types'
import { judgeMember, strictComparison } from '../../core/nesting'
import { optional } from '../../core/protocols/protocol'
import { Faults, MATCH, MISMATCH, within } from '../../outcome/outcome'
import { explaining } from '../../outcome/run'
import { invalid, matched, mismatch } from '../../outcome/verdict'
import { finish, inside, type Steps, type Work } from '../../outcome/work'
import { describeType } from '../../print/contrast'
import { markupOf } from '../../print/markup'
import { print, printPath } from '../../print/print'
import { differencesOf } from '../../report/differences'
import { max } from '../../runtime/intrinsics'
import { haveSameClass } from '../../values/classes'
import { isAsymmetric, isObject } from '../../values/guards'
import type { BlindSpot, SnapshotTools } from '../../values/state/snapshot'
import { Snapshot } from '../../values/state/snapshot'
import { aFunction, resultOf } from '../errors/call'
import { isMeasurable } from '../numbers/closeness'
import { scaleOf } from '../numbers/order'

export interface ChangeOptions<Value = unknown> {
  /**
   * The value before the call, or a matcher for it. If the value before the call does not match this, the assertion
   * fails with or without `.not`.
   *
   * @default any value
   */
  readonly from?: Expected<Value>
  /**
   * The value after the call, or a matcher for it.
   *
   * @default any other value
   */
  readonly to?: Expected<Value>
  /**
   * How much a number or a bigint has to grow, or a matcher for that. A decrease is negative. For Dates it is in
   * milliseconds.
   *
   * @default any amount
   */
  readonly by?: Expected<number | bigint>
}

type Terms = { readonly [Name in keyof ChangeOptions]?: Check }

const aDifference: Reader<Check> = (value) =>
  scaleOf(value) === 'number' || isAsymmetric(value)
    ? anExpected(value)
    : reject('a number, a bigint or a matcher', value)

const readTerms = options({ from: anExpected, to: anExpected, by: aDifference })

/**
 * Reads the options. Here `to: undefined` means "changes to undefined". Most options that are `undefined` count as not
 * given, but here that would weaken the test.
 */
function termsIn(given: unknown): Terms {
  const terms: Record<string, Check | undefined> = { ...readTerms(given) }
  for (const name of ['from', 'to']) if (isObject(given) && name in given) terms[name] ??= anExpected(undefined)
  return terms
}

const UNSEEN_CHANGE = 'and a change that comes later cannot be seen'

function judgeDifference(before: unknown, after: unknown, by: Check): Work {
  if (
    !isMeasurable(before) ||
    !scaleOf(before) ||
    typeof before !== typeof after ||
    scaleOf(before) !== scaleOf(after)
  ) {
    return invalid(
      () => `by needs two numbers, bigints or Dates, and the probe gave ${print(before)} and ${print(after)}`,
    )
  }
  const [start, end] = [before.valueOf() as number, (after as number).valueOf()]
  const wanted = by.literal?.value
  // Allow for rounding. From 0.2 to 0.2 + 0.1 is a change by 0.1, though the floats differ by slightly more.
  const isRounding =
    typeof start === 'number' &&
    typeof wanted === 'number' &&
    !Number.isInteger(wanted) &&
    Math.abs(end - start - wanted) <= Number.EPSILON * max(Math.abs(start), Math.abs(end))
  return isRounding ? MATCH : inside(judge(by, end - start), [], 'the difference')
}

const TOOLS: SnapshotTools = {
  areAlike: (first, second) =>
    explaining(() => finish(strictComparison().compare(first, second))).status !== 'mismatch',
  markupOf: (node) => String(node.outerHTML ?? markupOf(node).join('\n')),
}

const describeBlindSpot = ({ value, advice }: BlindSpot): string =>
  `a change in ${describeType(value)} cannot be seen${advice ? `: ${advice}` : ''}`

/**
 * Compares the copies of the watched value from before and after the call. A copy does not keep an object's class, or
 * the secret of a crypto key. So if the call replaced an object by another, the two real objects are compared too.
 */
function* compareSnapshots(before: Snapshot, after: Snapshot): Steps {
  const copies = yield strictComparison().compare(after.value, before.value)
  if (copies.status !== 'match') return copies
  for (const [index, { value, hasInternals }] of before.originals.entries()) {
    const successor = after.originals[index]?.value ?? value
    if (successor === value) continue
    if (!haveSameClass(successor, value)) return MISMATCH
    const outcome = hasInternals ? yield strictComparison().compare(successor, value) : MATCH
    if (outcome.status === 'mismatch') return MISMATCH
  }
  return MATCH
}

function* judgeChange(action: () => unknown, probe: () => unknown, { from, to, by }: Terms): Steps {
  const first = yield* resultOf(probe, 'the probe', UNSEEN_CHANGE)
  if (!('value' in first)) return first
  const start = from ? yield judgeMember(from, first.value) : MATCH
  if (start.status !== 'match') return { ...within(start, [], 'from does not hold before the call'), status: 'invalid' }
  const before = new Snapshot(first.value, TOOLS)
  const called = yield* resultOf(action, 'the function', UNSEEN_CHANGE)
  if (!('value' in called)) return called
  const last = yield* resultOf(probe, 'the probe', UNSEEN_CHANGE)
  if (!('value' in last)) return last
  const after = new Snapshot(last.value, TOOLS)

  const sameness = yield compareSnapshots(before, after)
  const blindSpot = before.blindSpot ?? after.blindSpot
  const faults = new Faults()
  if (sameness.status === 'invalid') faults.add(sameness)
  else if (sameness.status === 'match')
    faults.add(
      blindSpot ? invalid(() => describeBlindSpot(blindSpot)) : mismatch(() => `it stayed ${print(after.value)}`),
    )
  if (to) faults.add(yield judgeMember(to, last.value), [], 'after the call')
  const difference = by ? yield judgeDifference(before.value, after.value, by) : MATCH
  if (difference.status === 'invalid') return difference
  faults.add(difference)
  const outcome = faults.all()
  if (outcome !== MATCH) return outcome
  const places = (): string =>
    differencesOf(sameness, 3)
      .map(({ path }) => printPath(path))
      .filter(Boolean)
      .join(', ')
  return matched(
    () => `it went from ${print(before.value)} to ${print(after.value)}${places() && `, which differs at ${places()}`}`,
  )
}

/**
 * Matches a function that changes some value when it is called. The value is read before and after the call, and the
 * two are compared deeply. A change inside the same array or object counts.
 *
 * If the function throws, the assertion fails with or without `.not`. With `.not` and options, the assertion also
 * passes when the value changes in another way than the options say. To say that nothing changes, give no options.
 *
 * @subject A function, which is called with no arguments. An async function needs `toMeetAsync`.
 * @param probe A function that returns the value to watch. An async one needs `toMeetAsync`.
 * @example
 * const queue = []
 * expect(() => queue.push('job')).toChange(() => queue.length, { by: 1 })
 * expect(() => queue.includes('job')).not.toChange(() => queue)
 * @failing
 * const queue = []
 * expect(() => queue.concat('job')).toChange(() => queue.length)
 * // But:      it stayed 0
 */
export const change: <Value = unknown>(probe: () => Value, options?: ChangeOptions<Known<Settled<Value>>>) => Matcher =
  defineBuiltIn({
    name: 'change',
    args: [aCallback, optional(anyValue)],
    prepare: (probe: () => unknown, terms?: unknown) => [probe, termsIn(terms)],
    prerequisite: aFunction,
    judge: judgeChange,
    message(probe, terms) {
      const words = (['from', 'to', 'by'] as const).map((name) =>
        terms[name] ? ` ${name} ${labelOf(terms[name])}` : '',
      )
      return `change ${nameOfCallback(probe)}${words.join('')}`
    },
  })
