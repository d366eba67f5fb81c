import { asPath } from '../../compare/contents/sets-and-maps'
import { missing, unexpected } from '../../compare/unequal'
import { judge } from '../../core/check'
import { compare, matcherCheck } from '../../core/nesting'
import { MAX_DEPTH, TOO_DEEP } from '../../outcome/limits'
import { MATCH, type Outcome, overLimit, reasonOf } from '../../outcome/outcome'
import { invalid, mismatch } from '../../outcome/verdict'
import { andThen, judgeParts, type Steps, type Work } from '../../outcome/work'
import { print } from '../../print/print'
import { plural } from '../../print/strings'
import { isArray } from '../../runtime/intrinsics'
import { isDecimal, numeralOf } from '../../values/decimals'
import { hasIdentity, isAsymmetric, isObject, isPlainObject, isTypedArray, type Members } from '../../values/guards'
import { kindOf, RECORD } from '../../values/kinds'
import { hasMember, keysOf } from '../../values/members'
import { accessorsOf } from '../../values/state/state'
import { isMeasurable, judgeCloseness, type Tolerance } from './closeness'
import { scaleOf } from './order'
import type { FloatWidth } from './ulps'
import { floatWidthOf } from './ulps'

const isList = (value: unknown): value is ArrayLike<unknown> & Members => isArray(value) || isTypedArray(value)

/** A Map, or an object that is compared field by field: a plain one, or an instance with public fields. */
function isKeyed(value: unknown): value is Members {
  if (!isObject(value) || isAsymmetric(value) || isDecimal(value)) return false
  const kind = kindOf(value)
  return isPlainObject(value as unknown) || kind.entries !== undefined || (kind === RECORD && keysOf(value).length > 0)
}

const isMap = (value: Members): boolean => kindOf(value).entries !== undefined
const isInstance = (value: Members): boolean => !isMap(value) && !isPlainObject(value as unknown)

/** The entries of a Map, or the fields of an object with those getters that show its private state. */
function fieldsOf(value: Members): ReadonlyMap<unknown, () => unknown> {
  const entries = kindOf(value).entries?.(value)
  if (entries) return new Map(Array.from(entries, ([key, member]) => [key, () => member]))
  const getters = isInstance(value) ? accessorsOf(value).filter(({ isGetter }) => isGetter) : []
  // Skip getters that return objects. One such as `negated` returns a new instance each time, and the walk would never
  // end.
  const keys = [...keysOf(value), ...getters.map(({ name }) => name).filter((name) => !hasIdentity(value[name]))]
  return new Map(keys.map((key) => [key, () => value[key]]))
}

const isAmount = (value: unknown): boolean => isMeasurable(value) || isDecimal(value)

/**
 * Whether a value is a valid argument for `beCloseTo`. An instance must have at least one field that can be close to
 * something.
 */
export function canBeApproached(value: unknown): boolean {
  if (isMeasurable(value)) return scaleOf(value) !== undefined
  if (isDecimal(value)) return numeralOf(value) !== 'NaN'
  if (!isKeyed(value)) return isList(value)
  return !isInstance(value) || keysOf(value).some((key) => isAmount(value[key]) || isObject(value[key]))
}

/** What the walk knows about the containers around the current pair of values. */
interface Surroundings {
  readonly depth: number
  readonly width: FloatWidth
  /**
   * Set inside a class instance. There an expected string or boolean, such as a unit, is compared for equality. Outside
   * any instance, such an expected value makes the verdict invalid.
   */
  readonly isInInstance: boolean
}

/**
 * An invalid outcome if two containers are of different sorts, such as a list and a Map, or if the subject is an
 * instance with none of the expected fields. Undefined if they can be compared.
 */
function otherSort(actual: unknown, expected: Members): Outcome | undefined {
  const sortOf = (value: unknown): string | undefined => {
    if (isList(value)) return 'an array'
    if (!isKeyed(value)) return undefined
    return isMap(value) ? 'a Map' : 'an object with public fields'
  }
  if (sortOf(actual) !== sortOf(expected))
    return invalid(() => `${print(actual)} is not ${sortOf(expected)}, as the expected value is`)
  const isUnrelated = isKeyed(actual) && isInstance(actual) && !keysOf(expected).some((key) => hasMember(actual, key))
  return isUnrelated ? invalid(() => `${print(actual)} has none of the expected fields`) : undefined
}

/**
 * Compares two containers member by member. Each pair of containers is entered once, so cycles end.
 *
 * We do not reuse the walk of `matchDeeply`, because the rules differ: here dates have a tolerance too, and NaN and
 * text are invalid.
 */
class ClosenessWalk {
  private readonly seen = new Map<unknown, Map<unknown, Outcome>>()

  constructor(private readonly tolerance: Tolerance) {}

  compare(actual: unknown, expected: unknown, around: Surroundings): Work {
    if (isAmount(expected)) return judgeCloseness(actual, expected, this.tolerance, around.width)
    const check = matcherCheck(expected)
    if (check) return judge(check, actual)
    if (!isList(expected) && !isKeyed(expected))
      return around.isInInstance
        ? compare(actual, expected)
        : invalid(() => `the expected ${print(expected)} is not a number`)
    const refusal = otherSort(actual, expected)
    if (refusal) return refusal
    const outcomes = this.seen.get(actual) ?? new Map<unknown, Outcome>()
    const known = outcomes.get(expected)
    if (known) return known
    if (around.depth >= MAX_DEPTH) return overLimit(TOO_DEEP)
    this.seen.set(actual, outcomes.set(expected, MATCH))
    const work = isList(expected)
      ? this.compareItems(actual as ArrayLike<unknown>, expected, around)
      : this.compareFields(actual as Members, expected, around)
    return andThen(work, (outcome) => {
      outcomes.set(expected, outcome)
      return outcome
    })
  }

  private *compareItems(actual: ArrayLike<unknown>, expected: ArrayLike<unknown>, outer: Surroundings): Steps {
    const { length } = actual
    if (length !== expected.length) return mismatch(() => `expected ${plural(expected.length, 'item')}, got ${length}`)
    const around = { ...outer, depth: outer.depth + 1, width: floatWidthOf(actual, expected) }
    return judgeParts({
      count: length,
      isThorough: true,
      judgeAt: (index) => this.compare(actual[index], expected[index], around),
      pathTo: (index) => [index],
    })
  }

  private *compareFields(actual: Members, expected: Members, outer: Surroundings): Steps {
    const isInInstance = outer.isInInstance || isInstance(actual) || isInstance(expected)
    const around: Surroundings = { depth: outer.depth + 1, width: 64, isInInstance }
    const [got, wanted] = [fieldsOf(actual), fieldsOf(expected)]
    const keys = [...new Set([...wanted.keys(), ...got.keys()])]
    const judgeKey = (key: unknown): Work => {
      const [read, readWanted] = [got.get(key), wanted.get(key)]
      if (!read) return missing(readWanted?.())
      return readWanted ? this.compare(read(), readWanted(), around) : unexpected(read())
    }
    return judgeParts({
      count: keys.length,
      isThorough: true,
      judgeAt: (index) => judgeKey(keys[index]),
      pathTo: (index) => asPath(keys[index]),
    })
  }
}

/** Whether a subject is close to a number, a decimal or a date, or to each of those in a container. */
export function judgeCloseMembers(actual: unknown, expected: unknown, tolerance: Tolerance): Work {
  if (!isAmount(expected))
    return new ClosenessWalk(tolerance).compare(actual, expected, { depth: 0, width: 64, isInInstance: false })
  const outcome = judgeCloseness(actual, expected, tolerance)
  if (outcome.status !== 'match') return outcome
  // A failure under `.not` shows the distance. We get its wording by comparing again with a tolerance of zero.
  return { status: 'match', reason: () => reasonOf(judgeCloseness(actual, expected, { within: 0 })) }
}
