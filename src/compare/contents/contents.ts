import { differing, MATCH, MAX_KEPT_DIFFERENCES, type Outcome } from '../../outcome/outcome'
import { andThen, both, isDone, type Steps, type Work } from '../../outcome/work'
import { sameValue } from '../../runtime/intrinsics'
import { haveSameClass } from '../../values/classes'
import { instantOf, settingOf } from '../../values/dates'
import type { Members } from '../../values/guards'
import { ARRAY, hasOnlyHiddenState, type Kind, kindOf, literalKindOf, RECORD, showsNothing } from '../../values/kinds'
import { isMatchable, keysOf, matchableOf, namedKeysOf } from '../../values/members'
import type { Reading } from '../../values/reading'
import { type Place, wholly } from '../place'
import { asShown, otherClass, unreadable } from '../unequal'
import type { Walk } from '../walk'
import { compareReadings, NOTHING_READ, wasExcused } from './getters'
import { compareLists } from './lists'
import { compareMembers, comparePattern } from './records'
import { compareInAnyOrder, compareMaps, compareSets } from './sets-and-maps'

/** Compares what two objects show. */
export function compareContents(walk: Walk, actual: Members, expected: Members, place: Place): Work {
  // Nearly all data is literals, which need none of the questions about classes.
  const literal = literalKindOf(expected)
  if (literal === undefined || literal !== literalKindOf(actual)) return compareViews(walk, actual, expected, place)
  return literal === ARRAY
    ? compareArrays(walk, actual, expected, place)
    : compareMembers(walk, actual, expected, keysOf(actual), keysOf(expected), place)
}

function compareNamedMembers(walk: Walk, actual: Members, expected: Members, place: Place, items: Outcome): Work {
  // Listing the keys of a long array is slow, and could add nothing to these.
  if (items.status === 'mismatch' && (!walk.isThorough || (items.count ?? 1) >= MAX_KEPT_DIFFERENCES)) return items
  const keys = namedKeysOf(expected)
  const actualKeys = place.isPartial ? keys : namedKeysOf(actual)
  if (keys.length + actualKeys.length === 0) return items
  const named = place.isPartial
    ? comparePattern(walk, actual, expected, keys)
    : compareMembers(walk, actual, expected, actualKeys, keys, place)
  return andThen(named, (outcome) => both(items, outcome))
}

function compareArrays(walk: Walk, actual: Members, expected: Members, place: Place): Work {
  const items = (place.ignoresOrder ? compareInAnyOrder : compareLists)(
    walk,
    actual as Members & unknown[],
    expected as Members & unknown[],
    place,
  )
  if (isDone(items)) return compareNamedMembers(walk, actual, expected, place, items)
  return andThen(items, (outcome) => compareNamedMembers(walk, actual, expected, place, outcome))
}

/** An allowance on dates excuses their instants, and not their zones or locales. */
const areDatesOfOneSetting = (actual: Members, expected: Members): boolean =>
  instantOf(actual) !== undefined && instantOf(expected) !== undefined && settingOf(actual) === settingOf(expected)

/** The part of a value that is neither a member nor a reading. */
function compareBodies(walk: Walk, actual: Members, expected: Members, kind: Kind, place: Place): Work {
  if (kind.entries) return compareMaps(walk, kind.entries(actual), kind.entries(expected), place)
  if (kind.items) {
    return (kind.isUnordered ? compareSets : compareLists)(walk, kind.items(actual), kind.items(expected), place)
  }
  if (place.dateLeeway && areDatesOfOneSetting(actual, expected)) return place.dateLeeway.judge(actual, expected)
  const isSame = kind.scalar
    ? sameValue(kind.scalar(actual), kind.scalar(expected))
    : (kind.node?.equals(actual, expected) ?? !showsNothing(kind))
  return isSame ? MATCH : differing(actual, expected)
}

function compareFields(walk: Walk, actual: Members, expected: Members, kind: Kind, place: Place): Work {
  const { keys, optionalKey } = kind
  if (!keys) return MATCH
  const isWaived = optionalKey !== undefined && !walk.rules.isStrict && expected[optionalKey] === undefined
  const keysIn = (value: Members): readonly PropertyKey[] =>
    isWaived ? keys(value).filter((key) => key !== optionalKey) : keys(value)
  return compareMembers(walk, actual, expected, keysIn(actual), keysIn(expected), place)
}

/** Whether two values of one kind, but not of one class, can be compared. */
function canMix(walk: Walk, actual: Members, expected: Members, kind: Kind): boolean {
  if (walk.rules.isStrict || !kind.mixes?.(actual, expected)) return false
  if (kind !== RECORD || (isMatchable(actual) && isMatchable(expected))) return true
  // Only own fields would be compared, and so nothing at all.
  return !hasOnlyHiddenState(actual) && !hasOnlyHiddenState(expected)
}

function readingsFor(actual: Members, expected: Members, kind: Kind, isSameClass: boolean): readonly Reading[] {
  const readings = kind.readings?.(expected) ?? []
  if (isSameClass) return readings
  // An event of a subclass is still an event.
  const names = kind.internals ? kind.readings?.(actual).map(({ name }) => name) : undefined
  return readings.filter(({ name }) => names?.includes(name))
}

/** What is in no field. `open` is the outcome of all else. */
function* compareHidden(
  walk: Walk,
  actual: Members,
  expected: Members,
  { kind, readings, place }: { kind: Kind; readings: readonly Reading[]; place: Place },
  open: Outcome,
): Steps {
  const read = readings.length > 0 ? yield compareReadings(walk, actual, expected, readings, place, open) : NOTHING_READ
  let outcome = both(open, read)
  if (outcome.status === 'mismatch') return outcome
  if (kind.internals && !(yield* wasExcused(walk, actual, expected, readings, place))) {
    const [left, right] = [kind.internals(actual), kind.internals(expected)]
    outcome = both(outcome, yield compareMembers(walk, left, right, keysOf(left), keysOf(right), place))
  }
  return orUnseen(outcome, expected, kind, read !== NOTHING_READ)
}

/** A match is invalid if it rests on state that could not be read. */
function orUnseen(outcome: Outcome, expected: Members, kind: Kind, wasRead: boolean): Outcome {
  const unseen = outcome.status === 'match' ? kind.unseen?.(expected, wasRead) : undefined
  return unseen ? unreadable(expected, unseen) : outcome
}

const isSettled = (walk: Walk, outcome: Outcome): boolean => !walk.isThorough && outcome.status === 'mismatch'

function followedBy(walk: Walk, work: Work, next: () => Work): Work {
  return andThen(work, (first) => (isSettled(walk, first) ? first : andThen(next(), (second) => both(first, second))))
}

function compareViews(walk: Walk, actual: Members, expected: Members, given: Place): Work {
  const place = wholly(given)
  const isSameClass = haveSameClass(actual, expected)
  const areMatchable = isMatchable(actual) && isMatchable(expected)
  const compareMatchables = (): Work => walk.compare(matchableOf(actual), matchableOf(expected), place)
  if (walk.rules.isStrict && isSameClass && (isMatchable(actual) || isMatchable(expected))) {
    return areMatchable ? compareMatchables() : differing(actual, expected)
  }
  const kind = kindOf(expected)
  if (kind !== kindOf(actual)) return differing(actual, expected)
  if (!isSameClass && !canMix(walk, actual, expected, kind))
    return (kind.node ? differing : otherClass)(actual, expected)

  const open =
    kind === ARRAY
      ? compareArrays(walk, actual, expected, given)
      : followedBy(walk, compareBodies(walk, actual, expected, kind, place), () =>
          compareFields(walk, actual, expected, kind, place),
        )
  return andThen(open, (found) => {
    if (isSettled(walk, found)) return found
    const outcome = found.status === 'mismatch' && kind === RECORD ? asShown(found, actual, expected) : found
    if (areMatchable) return followedBy(walk, outcome, compareMatchables)
    const readings = readingsFor(actual, expected, kind, isSameClass)
    return readings.length > 0 || kind.internals
      ? compareHidden(walk, actual, expected, { kind, readings, place }, outcome)
      : orUnseen(outcome, expected, kind, false)
  })
}
