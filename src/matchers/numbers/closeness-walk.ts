import { missing, unexpected } from '../../compare/unequal'
import { judge } from '../../core/check'
import { matcherCheck } from '../../core/nesting'
import { MAX_DEPTH, TOO_DEEP } from '../../outcome/limits'
import { Faults, MATCH, type Outcome, overLimit, threw } from '../../outcome/outcome'
import { invalid, mismatch } from '../../outcome/verdict'
import { andThen, type Steps, type Work } from '../../outcome/work'
import { print } from '../../print/print'
import { plural } from '../../print/strings'
import { isArray } from '../../runtime/intrinsics'
import { isPlainObject, isTypedArray, type Members } from '../../values/guards'
import { hasEnumerable, keysOf } from '../../values/members'
import { isMeasurable, judgeCloseness, type Tolerance } from './closeness'

export const isList = (value: unknown): value is ArrayLike<unknown> & Members => isArray(value) || isTypedArray(value)

/**
 * Walks two values member by member. A pair of containers is entered once, which also ends a cycle. It is not the walk of
 * `matchDeeply`, whose verdicts differ: here dates are close too, and NaN and text are invalid.
 */
class ClosenessWalk {
  private readonly seen = new Map<unknown, Map<unknown, Outcome>>()

  constructor(private readonly tolerance: Tolerance) {}

  compare(actual: unknown, expected: unknown, depth: number): Work {
    if (isMeasurable(expected)) return judgeCloseness(actual, expected, this.tolerance)
    const check = matcherCheck(expected)
    if (check) return judge(check, actual)
    if (!isList(expected) && !isPlainObject(expected))
      return invalid(() => `the expected ${print(expected)} is no number`)
    if (isList(expected) ? !isList(actual) : !isPlainObject(actual)) {
      return invalid(
        () => `${print(actual)} is not ${isList(expected) ? 'an array' : 'a plain object'}, as the expected value is`,
      )
    }
    const outcomes = this.seen.get(actual) ?? new Map<unknown, Outcome>()
    const known = outcomes.get(expected)
    if (known) return known
    if (depth >= MAX_DEPTH) return overLimit(TOO_DEEP)
    this.seen.set(actual, outcomes.set(expected, MATCH))
    return andThen(this.compareMembers(actual as Members, expected, depth + 1), (outcome) => {
      outcomes.set(expected, outcome)
      return outcome
    })
  }

  private *compareMembers(actual: Members, expected: Members, depth: number): Steps {
    if (isList(expected) && actual.length !== expected.length) {
      const length = actual.length as number
      return mismatch(() => `expected ${plural(expected.length, 'item')}, got ${length}`)
    }
    const faults = new Faults()
    const keys = isList(expected)
      ? Array.prototype.keys.call(expected)
      : new Set([...keysOf(expected), ...keysOf(actual)])
    for (const key of keys) {
      try {
        if (typeof key !== 'number' && !hasEnumerable(actual, key)) faults.add(missing(expected[key]), [key])
        else if (typeof key !== 'number' && !hasEnumerable(expected, key)) faults.add(unexpected(actual[key]), [key])
        else faults.add(yield this.compare(actual[key], expected[key], depth), [key])
      } catch (thrown) {
        faults.add(threw(thrown), [key])
      }
    }
    return faults.all()
  }
}

/** Whether a subject is close to a number or a date, or to each of those in an array or a plain object. */
export const judgeCloseMembers = (actual: unknown, expected: unknown, tolerance: Tolerance): Work =>
  new ClosenessWalk(tolerance).compare(actual, expected, 0)
