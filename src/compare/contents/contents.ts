import { differing, MATCH, MAX_KEPT_DIFFERENCES, type Outcome } from '../../outcome/outcome'
import { andThen, both, isDone, type Steps, type Work } from '../../outcome/work'
import { NativeSet, sameValue } from '../../runtime/intrinsics'
import { haveSameClass } from '../../values/classes'
import { instantOf, settingOf } from '../../values/dates'
import type { Members } from '../../values/guards'
import { ARRAY, type Kind, kindOf, literalKindOf, RECORD, showsNothing } from '../../values/kinds'
import { isMatchable, keysOf, matchableOf, namedKeysOf } from '../../values/members'
import type { Accessor } from '../../values/state/accessor'
import { hasFields, hasOnlyHiddenState, hiddenMembersOf } from '../../values/state/hidden-state'
import type { Comparer } from '../comparer'
import { entriesPlaceOf, type Place, wholly } from '../place'
import { asShown, otherClass, unreadable } from '../unequal'
import { excusedPairs } from './excused'
import { compareAccessors, NOTHING_READ } from './getters'
import { compareLists } from './lists'
import { compareNamedEntries } from './named-entries'
import { compareListed } from './patterns'
import { compareMembers } from './records'
import { compareInAnyOrder, compareMaps, compareSets } from './sets-and-maps'

/** Compares the items, entries, properties and hidden state of two objects. */
export function compareContents(comparer: Comparer, actual: Members, expected: Members, place: Place): Work {
  // Nearly all data is plain objects and arrays. They take this shortcut, which skips the checks on classes.
  const literal = literalKindOf(expected)
  if (literal === undefined || literal !== literalKindOf(actual)) return compareViews(comparer, actual, expected, place)
  return literal === ARRAY
    ? compareArrays(comparer, actual, expected, place)
    : compareMembers(comparer, actual, expected, keysOf(actual), keysOf(expected), place)
}

function compareNamedMembers(
  comparer: Comparer,
  actual: Members,
  expected: Members,
  place: Place,
  items: Outcome,
): Work {
  // Listing the keys of a long array is slow. Skip it if the items already gave all the differences that are needed.
  if (items.status === 'mismatch' && (!comparer.isThorough || (items.count ?? 1) >= MAX_KEPT_DIFFERENCES)) return items
  const keys = namedKeysOf(expected)
  const actualKeys = place.isPartial ? keys : namedKeysOf(actual)
  if (keys.length + actualKeys.length === 0) return items
  const named = place.isPartial
    ? compareListed(comparer, actual, expected, keys, place)
    : compareMembers(comparer, actual, expected, actualKeys, keys, place)
  return andThen(named, (outcome) => both(items, outcome))
}

function compareArrays(comparer: Comparer, actual: Members, expected: Members, place: Place): Work {
  const items = (place.ignoresOrder ? compareInAnyOrder : compareLists)(
    comparer,
    actual as Members & unknown[],
    expected as Members & unknown[],
    place,
  )
  if (isDone(items)) return compareNamedMembers(comparer, actual, expected, place, items)
  return andThen(items, (outcome) => compareNamedMembers(comparer, actual, expected, place, outcome))
}

/** Whether two valid dates have the same time zone and locale. `datesWithin` lets only their instants differ. */
const areDatesOfOneSetting = (actual: Members, expected: Members): boolean =>
  instantOf(actual) !== undefined && instantOf(expected) !== undefined && settingOf(actual) === settingOf(expected)

/** Compares the main content of two objects: their entries, their items, or a primitive such as a Date's time. */
function compareBodies(comparer: Comparer, actual: Members, expected: Members, kind: Kind, place: Place): Work {
  if (kind.entries) return compareMaps(comparer, kind.entries(actual), kind.entries(expected), place)
  if (kind.items) {
    const compareItems = kind.hasNamedEntries ? compareNamedEntries : kind.isUnordered ? compareSets : compareLists
    return compareItems(comparer, kind.items(actual), kind.items(expected), entriesPlaceOf(expected, place))
  }
  if (place.dateLeeway && areDatesOfOneSetting(actual, expected)) return place.dateLeeway.judge(actual, expected)
  const isSame = kind.scalar
    ? sameValue(kind.scalar(actual), kind.scalar(expected))
    : (kind.node?.equals(actual, expected) ?? !showsNothing(kind))
  return isSame ? MATCH : differing(actual, expected)
}

function compareFields(comparer: Comparer, actual: Members, expected: Members, kind: Kind, place: Place): Work {
  const { keys } = kind
  if (!keys) return MATCH
  const ignoresCause = kind.isError && !comparer.rules.isStrict && expected.cause === undefined
  if (!ignoresCause) return compareMembers(comparer, actual, expected, keys(actual), keys(expected), place)
  const keysIn = (value: Members): readonly PropertyKey[] => keys(value).filter((key) => key !== 'cause')
  return compareMembers(comparer, actual, expected, keysIn(actual), keysIn(expected), place)
}

/** Whether two values of one kind, but not of one class, can be compared. */
function canMix(comparer: Comparer, actual: Members, expected: Members, kind: Kind): boolean {
  if (comparer.rules.isStrict || !kind.mixes?.(actual, expected)) return false
  if (kind !== RECORD || (isMatchable(actual) && isMatchable(expected))) return true
  // For two objects of different classes, only the enumerable properties are compared. If one of them keeps all its
  // state elsewhere, as in private fields, none of that state would be compared. So those two must not be compared by
  // their properties, and are a mismatch.
  return !hasOnlyHiddenState(actual) && !hasOnlyHiddenState(expected)
}

function accessorsFor({ actual, expected, kind, isSameClass }: Views): readonly Accessor[] {
  const accessors = kind.accessors?.(expected) ?? []
  if (kind === RECORD && isSameClass && !hasFields(expected)) {
    const ownOfActual = hiddenMembersOf(actual)
    return ownOfActual.length > 0 ? [...new NativeSet([...accessors, ...ownOfActual])] : accessors
  }
  if (isSameClass) return accessors
  // Built-in objects of different classes, such as an Event and a subclass of it, are compared by the getters that both
  // have.
  const names = kind.internals ? kind.accessors?.(actual).map(({ name }) => name) : undefined
  return accessors.filter(({ name }) => names?.includes(name))
}

/**
 * Compares the state that no ordinary property shows. First come the accessors: getters, and methods such as `toJSON`.
 * Then come the internals, which Node keeps under symbols in its built-in objects. `open` is the outcome for the
 * visible state.
 */
function* compareHidden(
  comparer: Comparer,
  { actual, expected, kind, place }: Views,
  accessors: readonly Accessor[],
  open: Outcome,
): Steps {
  const read =
    accessors.length > 0 ? yield compareAccessors(comparer, actual, expected, accessors, place, open) : NOTHING_READ
  let outcome = both(open, read)
  if (outcome.status === 'mismatch') return outcome
  if (kind.internals && excusedPairs(comparer, actual, expected, accessors, place).length === 0) {
    const [left, right] = [kind.internals(actual), kind.internals(expected)]
    outcome = both(outcome, yield compareMembers(comparer, left, right, keysOf(left), keysOf(right), place))
  }
  return orUnseen(outcome, expected, kind, read !== NOTHING_READ)
}

/**
 * Turns a match into an invalid outcome if the objects have state that could not be read, as they might differ there.
 */
function orUnseen(outcome: Outcome, expected: Members, kind: Kind, wasRead: boolean): Outcome {
  const unseen = outcome.status === 'match' ? kind.unseen?.(expected, wasRead) : undefined
  return unseen ? unreadable(expected, unseen) : outcome
}

const isSettled = (comparer: Comparer, outcome: Outcome): boolean =>
  !comparer.isThorough && outcome.status === 'mismatch'

function followedBy(comparer: Comparer, work: Work, next: () => Work): Work {
  return andThen(work, (first) =>
    isSettled(comparer, first) ? first : andThen(next(), (second) => both(first, second)),
  )
}

/** Whether both kinds are Maps, or both are Sets. They then print alike, so the message has to name their classes. */
const areLookalikes = (left: Kind, right: Kind): boolean =>
  !!(left.entries && right.entries) || !!(left.isUnordered && right.isUnordered)

/** Two objects of one kind that are being compared. */
interface Views {
  readonly actual: Members
  readonly expected: Members
  readonly kind: Kind
  readonly place: Place
  readonly isSameClass: boolean
  readonly areMatchable: boolean
}

const compareMatchables = (
  comparer: Comparer,
  { actual, expected, place }: Pick<Views, 'actual' | 'expected' | 'place'>,
): Work => comparer.compare(matchableOf(actual), matchableOf(expected), place)

/** Compares the visible state: first the main content, and then the properties. */
function compareOpen(comparer: Comparer, { actual, expected, kind, place }: Views): Work {
  const body = compareBodies(comparer, actual, expected, kind, place)
  if (body === MATCH) return compareFields(comparer, actual, expected, kind, place)
  return followedBy(comparer, body, () => compareFields(comparer, actual, expected, kind, place))
}

/** Compares the state that only getters and methods show. `open` is the outcome for the visible state. */
function compareRest(comparer: Comparer, views: Views, open: Outcome): Work {
  const { actual, expected, kind } = views
  if (isSettled(comparer, open)) return open
  const outcome = open.status === 'mismatch' && kind === RECORD ? asShown(open, actual, expected) : open
  if (views.areMatchable) return followedBy(comparer, outcome, () => compareMatchables(comparer, views))
  const accessors = accessorsFor(views)
  return accessors.length > 0 || kind.internals
    ? compareHidden(comparer, views, accessors, outcome)
    : orUnseen(outcome, expected, kind, false)
}

function compareViews(comparer: Comparer, actual: Members, expected: Members, given: Place): Work {
  const place = wholly(given)
  const isSameClass = haveSameClass(actual, expected)
  const areMatchable = isMatchable(actual) && isMatchable(expected)
  if (comparer.rules.isStrict && isSameClass && (isMatchable(actual) || isMatchable(expected))) {
    return areMatchable ? compareMatchables(comparer, { actual, expected, place }) : differing(actual, expected)
  }
  const kind = kindOf(expected)
  const actualKind = kindOf(actual)
  if (kind !== actualKind) return (areLookalikes(kind, actualKind) ? otherClass : differing)(actual, expected)
  const { equalErrors } = comparer.rules
  if (equalErrors && kind.isError)
    return actual.message === expected.message && equalErrors(actual, expected) ? MATCH : differing(actual, expected)
  if (!isSameClass && !canMix(comparer, actual, expected, kind))
    return (kind.node ? differing : otherClass)(actual, expected)

  const views = { actual, expected, kind, place, isSameClass, areMatchable }
  const open = kind === ARRAY ? compareArrays(comparer, actual, expected, given) : compareOpen(comparer, views)
  return isDone(open)
    ? compareRest(comparer, views, open)
    : andThen(open, (found) => compareRest(comparer, views, found))
}
