import { MATCH, type Outcome, within } from '../../outcome/outcome'
import { explaining } from '../../outcome/run'
import { mismatch } from '../../outcome/verdict'
import { both, finish, type Steps } from '../../outcome/work'
import { print } from '../../print/print'
import { stringKeys } from '../../runtime/intrinsics'
import { haveSameClass } from '../../values/classes'
import { isObject, type Members } from '../../values/guards'
import { ask, type Reading, type Reply } from '../../values/reading'
import type { Comparer } from '../comparer'
import { hasAllowances, type Place } from '../place'
import { freshInstancesIn } from './endless-getters'

/** A match for want of anything to compare. */
export const NOTHING_READ: Outcome = { status: 'match' }

/** Whether one object gave two equal answers. */
function* isSteady(comparer: Comparer, first: Reply, second: Reply): Steps<boolean> {
  if (first.isEmpty || second.isEmpty) return first.isEmpty === second.isEmpty
  return (yield comparer.attempt(second.value, first.value)).status !== 'mismatch'
}

function oneThrew(actual: Reply, expected: Reply): Outcome {
  const tell = ({ value, hasThrown }: Reply): string => `${hasThrown ? 'a throw of ' : ''}${print(value)}`
  return mismatch(() => `expected ${tell(expected)}, got ${tell(actual)}`)
}

/** Compares one reading of two objects. With `isApart`, they differ already, and a derived instance would only repeat that. */
function* compareReading(
  comparer: Comparer,
  actual: Members,
  expected: Members,
  reading: Reading,
  place: Place,
  isApart: boolean,
): Steps<Outcome> {
  const endless = comparer.helpers.endlessGetters()
  if (endless.isCutOff(expected, reading)) return NOTHING_READ
  const [left, right] = [ask(actual, reading), ask(expected, reading)]
  if (left.isEmpty && right.isEmpty) return NOTHING_READ
  // In this order, a getter that reads the clock is unsteady whenever the clock tells the two objects apart.
  const [leftAgain, rightAgain] = [ask(actual, reading), ask(expected, reading)]
  const fresh = right.isEmpty ? [] : freshInstancesIn(right.value, rightAgain.value)
  if (fresh.length > 0) {
    const isDerived = fresh[0] === right.value && haveSameClass(expected, right.value as object)
    if ((isApart && isDerived) || !endless.follows(expected, reading, fresh)) return NOTHING_READ
  }
  const outcome =
    left.hasThrown || right.hasThrown ? oneThrew(left, right) : yield comparer.compare(left.value, right.value, place)
  if (outcome.status === 'match' && isObject(right.value)) return MATCH
  if (!(yield* isSteady(comparer, right, rightAgain)) || !(yield* isSteady(comparer, left, leftAgain)))
    return NOTHING_READ
  if (outcome.status === 'match') return MATCH
  return reading.isSecret ? { status: outcome.status, reason: 'the key material differs' } : outcome
}

/** Whether an allowance has let a member differ, which a method or the internals would then only repeat. */
export function* wasExcused(
  comparer: Comparer,
  actual: Members,
  expected: Members,
  readings: readonly Reading[],
  place: Place,
): Steps<boolean> {
  if (!hasAllowances(place)) return false
  const getters = readings.filter(({ isGetter }) => isGetter)
  const membersOf = (value: Members): unknown[] => [
    ...stringKeys(value).map((key) => [key, value[key]]),
    ...getters.map((getter) => ask(value, getter)).map(({ value, isEmpty }) => (isEmpty ? undefined : value)),
  ]
  return (
    (yield explaining(() => finish(comparer.attempt(membersOf(actual), membersOf(expected))))).status === 'mismatch'
  )
}

/** Compares the getters of two objects and then, unless they differ already, what their methods make of them. */
export function* compareReadings(
  comparer: Comparer,
  actual: Members,
  expected: Members,
  readings: readonly Reading[],
  place: Place,
  soFar: Outcome,
): Steps {
  let outcome = NOTHING_READ
  for (const reading of readings) {
    const { name, isGetter } = reading
    const isApart = soFar.status === 'mismatch' || outcome.status === 'mismatch'
    if (isApart && (!isGetter || !comparer.isThorough)) break
    if (isGetter && place.at(name).isIgnored) {
      outcome = both(outcome, MATCH)
      continue
    }
    const found = yield* compareReading(comparer, actual, expected, reading, isGetter ? place.at(name) : place, isApart)
    if (!isGetter && found.status === 'mismatch' && (yield* wasExcused(comparer, actual, expected, readings, place)))
      continue
    if (found !== NOTHING_READ)
      outcome = both(outcome, isGetter ? within(found, [name]) : within(found, [], `its ${name}()`))
  }
  return outcome
}
