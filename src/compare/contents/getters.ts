// Compares two objects by what their getters and methods return. That is the only way to see private fields.
//
// The problem: an accessor is the user's code. It may throw, read the clock, return random bytes, or make a new
// instance that has the same getter. None of that may make equal objects differ, and none of it may hide a real
// difference.
//
// The idea: call each accessor twice on each object. If one object gives two different results, the accessor is
// "unsteady", and only the parts of its result that stay the same are compared.
//
// What must stay true:
// - An accessor that proved nothing gives `NOTHING_READ`, never `MATCH`. If no accessor proves anything and all of
//   the object's state is in private fields, the verdict is invalid.
// - The calls alternate between the two objects. See `compareAccessor`.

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

/**
 * The outcome when an accessor proved nothing. It counts as a match, but callers can tell it from `MATCH` by identity.
 */
export const NOTHING_READ: Outcome = { status: 'match' }

/** An unsteady accessor is called this many more times, since two random results may agree in some part by chance. */
const FURTHER_READS = 3

/** What one accessor gave for the subject and for the expected value. */
type Replies = readonly [actual: Reply, expected: Reply]

/** Whether two calls of an accessor on the same object gave equal results. */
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

/**
 * Compares two results of which at least one is a throw, a function or a promise. If they differ, that is a mismatch.
 * If they are merely alike, it proves nothing.
 */
function* compareNonValues(comparer: Comparer, replies: Replies, place: Place = WHOLE): Steps<Outcome> {
  const [left, right] = replies
  if (left.form !== right.form) return unlike(replies)
  if (left.form === 'function' && left.value === right.value) return MATCH
  const outcome = yield comparer.attempt(stateIn(left), stateIn(right), place)
  return outcome.status === 'mismatch' ? unlike(replies) : NOTHING_READ
}

/**
 * For an unsteady accessor: compares the parts of its result that stay the same between calls. `read` calls it on both
 * objects again.
 */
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

/**
 * Compares one getter or method of two objects.
 *
 * 1. Call it twice on each object.
 * 2. If it makes new instances without end, skip it.
 * 3. Compare the first results.
 * 4. If it is unsteady, discard that outcome, and compare only the parts that stay the same.
 *
 * `isApart` means that the objects are already known to differ. A getter such as `negated` is then skipped, since it
 * would only repeat that difference in the message.
 */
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
  // The calls go actual, expected, actual, expected. If a clock ticks between the first two, the subject's own two
  // calls span that tick as well. So the getter is seen as unsteady, and not as a difference.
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

/**
 * Whether the results of a method such as `toString` differ only by values that an option such as `ignorePaths` lets
 * differ.
 */
function repeatsExcused({ sides }: Outcome, findExcused: () => Sides[]): boolean {
  if (!sides || hasIdentity(sides.actual) || hasIdentity(sides.expected)) return false
  const [actual, expected] = [String(sides.actual), String(sides.expected)]
  return actual !== expected && differOnlyBy(actual, expected, findExcused())
}

/** Compares the getters of two objects. If no difference is found, it also compares methods such as `toJSON`. */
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
