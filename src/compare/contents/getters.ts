import { MATCH, type Outcome, type Sides, within } from '../../outcome/outcome'
import { mismatch } from '../../outcome/verdict'
import { both, type Steps } from '../../outcome/work'
import { print } from '../../print/print'
import { hasIdentity, isFunction, isObject, type Members } from '../../values/guards'
import { type Accessor, ask, isValue, type Reply } from '../../values/state/accessor'
import { freshInstancesIn } from '../../values/state/endless-getters'
import { isDerived, stateIn } from '../../values/state/state'
import type { Comparer } from '../comparer'
import { type Place, WHOLE } from '../place'
import { differOnlyBy, excusedPairs } from './excused'
import { Volatile } from './volatile'

/** A match for want of anything to compare. */
export const NOTHING_READ: Outcome = { status: 'match' }

/** An answer that changes in part is read this many more times, as two readings may agree somewhere by chance. */
const FURTHER_READS = 3

/** What a reading gave for the subject and for the expected value. */
type Replies = readonly [actual: Reply, expected: Reply]

/** Whether one object gave two equal answers. */
function* isSteady(comparer: Comparer, first: Reply, second: Reply): Steps<boolean> {
  if (!isValue(first) || !isValue(second))
    return (yield* compareNonValues(comparer, [second, first])).status !== 'mismatch'
  return (yield comparer.attempt(second.value, first.value)).status !== 'mismatch'
}

function unlike([actual, expected]: Replies): Outcome {
  const tell = ({ form, value }: Reply): string => `${form === 'throw' ? 'a throw of ' : ''}${print(value)}`
  return mismatch(() => {
    const isOtherCode = isFunction(actual.value) && tell(actual) === tell(expected)
    return `expected ${tell(expected)}, got ${isOtherCode ? 'one of other source' : tell(actual)}`
  })
}

/** Compares two replies of which one or both are no value. Two throws or closures that are alike prove nothing. */
function* compareNonValues(comparer: Comparer, replies: Replies, place: Place = WHOLE): Steps<Outcome> {
  const [left, right] = replies
  if (left.form !== right.form) return unlike(replies)
  if (left.form === 'function' && left.value === right.value) return MATCH
  const outcome = yield comparer.attempt(stateIn(left), stateIn(right), place)
  return outcome.status === 'mismatch' ? unlike(replies) : NOTHING_READ
}

/** Compares what stays the same from one reading to the next. `read` takes another reading of both objects. */
function* compareSteadyParts(comparer: Comparer, first: Replies, read: () => Replies, place: Place): Steps<Outcome> {
  const [left, right] = first
  if (!isObject(left.value) || !isObject(right.value) || !isValue(left) || !isValue(right)) return NOTHING_READ
  const volatile = new Volatile()
  for (let count = 0; count < FURTHER_READS; count++) {
    for (const [side, again] of read().entries()) {
      if (!isValue(again)) return NOTHING_READ
      const { value } = first[side] as Reply
      volatile.add(yield comparer.attempt(again.value, value, WHOLE, true), value)
    }
  }
  const outcome = yield comparer.attempt(left.value, right.value, volatile.excusedAt(place), comparer.isThorough)
  if (outcome.status !== 'match') return outcome
  return volatile.leavesSomeOf(right.value) ? MATCH : NOTHING_READ
}

/** Compares one reading of two objects. With `isApart`, they differ already, and a derived instance would only repeat that. */
function* compareAccessor(
  comparer: Comparer,
  actual: Members,
  expected: Members,
  accessor: Accessor,
  place: Place,
  isApart: boolean,
): Steps<Outcome> {
  const endless = comparer.helpers.endlessGetters()
  if (endless.isCutOff(expected, accessor)) return NOTHING_READ
  // In this order, a getter that reads the clock is unsteady whenever the clock tells the two objects apart.
  const read = (): Replies => [ask(actual, accessor), ask(expected, accessor)]
  const first = read()
  const [left, right] = first
  let outcome = isValue(left) || isValue(right) ? undefined : yield* compareNonValues(comparer, first, place)
  if (outcome === NOTHING_READ) return outcome
  const [leftAgain, rightAgain] = read()
  const fresh = isValue(right) ? freshInstancesIn(right.value, rightAgain.value) : []
  if (fresh.length > 0) {
    const repeatsDifference = isApart && isDerived(expected, right.value, rightAgain.value)
    if (repeatsDifference || !endless.follows(expected, accessor, fresh)) return NOTHING_READ
  }
  outcome ??=
    left.form === 'throw' || right.form === 'throw'
      ? unlike(first)
      : yield comparer.compare(left.value, right.value, place)
  if (outcome.status === 'match' && isObject(right.value)) return MATCH
  if (!(yield* isSteady(comparer, right, rightAgain)) || !(yield* isSteady(comparer, left, leftAgain)))
    return yield* compareSteadyParts(comparer, first, read, place)
  if (outcome.status === 'match') return MATCH
  return accessor.isSecret ? { status: outcome.status, reason: 'the key material differs' } : outcome
}

/** Whether a method gave two texts or numbers that differ only by what the allowances have excused. */
function repeatsExcused({ sides }: Outcome, findExcused: () => Sides[]): boolean {
  if (!sides || hasIdentity(sides.actual) || hasIdentity(sides.expected)) return false
  const [actual, expected] = [String(sides.actual), String(sides.expected)]
  return actual !== expected && differOnlyBy(actual, expected, findExcused())
}

/** Compares the getters of two objects and then, unless they differ already, what their methods make of them. */
export function* compareAccessors(
  comparer: Comparer,
  actual: Members,
  expected: Members,
  accessors: readonly Accessor[],
  place: Place,
  soFar: Outcome,
): Steps {
  let outcome = NOTHING_READ
  for (const accessor of accessors) {
    const { name, isGetter } = accessor
    const isApart = soFar.status === 'mismatch' || outcome.status === 'mismatch'
    if (isApart && (!isGetter || !comparer.isThorough)) break
    if (place.at(name).isIgnored) {
      outcome = both(outcome, MATCH)
      continue
    }
    const found = yield* compareAccessor(
      comparer,
      actual,
      expected,
      accessor,
      isGetter ? place.at(name) : place,
      isApart,
    )
    if (found === NOTHING_READ) continue
    if (isGetter) outcome = both(outcome, within(found, [name]))
    else if (!repeatsExcused(found, () => excusedPairs(comparer, actual, expected, accessors, place)))
      outcome = both(outcome, within(found, [], `its ${String(name)}()`))
  }
  return outcome
}
