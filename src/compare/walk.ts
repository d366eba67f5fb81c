import { differing, MATCH, MISMATCH, threw } from '../outcome/outcome'
import { currentRun, NOTHING_NAMED } from '../outcome/run'
import { andThen, isDone, type Steps, type Work } from '../outcome/work'
import { sameValue } from '../runtime/intrinsics'
import { once } from '../runtime/once'
import { haveSameCode } from '../values/classes'
import { isDecimal } from '../values/decimals'
import { hasIdentity, isObject, isPlainObject, type Members } from '../values/guards'
import { EndlessGetters } from '../values/state/endless-getters'
import { candidatesByFingerprint } from './candidates/by-fingerprint'
import type { Comparer, Explainer, Helpers } from './comparer'
import { compareContents } from './contents/contents'
import { comparePattern } from './contents/patterns'
import { Cycles } from './cycles/cycles'
import { type Place, WHOLE } from './place'
import type { Rules } from './rules'
import { rejectedByTester } from './unequal'

/**
 * Recursion is quick, but deep data would overflow the call stack. So every this many levels the walk yields, which
 * empties the stack.
 */
const LEVELS_PER_CALL = 16

/** A tolerance applies to two numbers, and to a decimal against any kind of number. Two bigints stay exact. */
function isLeewayFor(actual: unknown, expected: unknown): boolean {
  if (typeof actual === 'number' && typeof expected === 'number') return true
  const isNumeric = (value: unknown): boolean => typeof value === 'number' || typeof value === 'bigint'
  return isDecimal(expected) ? isNumeric(actual) || isDecimal(actual) : isNumeric(expected) && isDecimal(actual)
}

/**
 * Compares two values deeply. This class handles matchers, primitives and cycles. The files in contents/ compare what
 * is inside two objects.
 */
export class Walk implements Comparer {
  constructor(
    readonly rules: Rules,
    readonly helpers: Helpers,
    public isThorough: boolean,
    private readonly cycles: Cycles,
  ) {}

  compare(actual: unknown, expected: unknown, place: Place = WHOLE): Work {
    const { nesting, askTesters } = this.rules
    if (place.isIgnored) return MATCH
    try {
      if (hasIdentity(expected) && nesting.isMatcher(expected)) {
        const position = { dataDepth: this.cycles.nestingDepth, isNamedMember: place.isPartial && this.namesMembers }
        return nesting.apply(actual, expected, place, position)
      }
      const isPattern = place.isPartial && isPlainObject(expected)
      const answer = isPattern ? undefined : askTesters?.(actual, expected)
      if (answer !== undefined) return answer ? MATCH : rejectedByTester(actual, expected)
      if (sameValue(actual, expected)) return MATCH
      if (place.isRemade && haveSameCode(actual, expected)) return MATCH
      if (place.leeway && isLeewayFor(actual, expected)) return place.leeway.judge(actual, expected)
      if (!isObject(expected) || !(isPattern ? hasIdentity(actual) : isObject(actual)))
        return this.isThorough ? differing(actual, expected) : MISMATCH
      const known = this.cycles.recall(actual as Members, expected, place, this.isThorough)
      if (known) return known
      return this.cycles.depth % LEVELS_PER_CALL === LEVELS_PER_CALL - 1
        ? this.enterLater(actual as Members, expected, place, isPattern)
        : this.enter(actual as Members, expected, place, isPattern)
    } catch (thrown) {
      return threw(thrown)
    }
  }

  attempt(actual: unknown, expected: unknown, place: Place = WHOLE, isThorough = false): Work {
    if (!hasIdentity(expected) && !isThorough && !this.rules.askTesters && place === WHOLE)
      return sameValue(actual, expected) ? MATCH : MISMATCH
    const wasThorough = this.isThorough
    this.isThorough = isThorough
    return andThen(
      this.cycles.attempt(() => this.compare(actual, expected, place)),
      (outcome) => {
        this.isThorough = wasThorough
        return outcome
      },
    )
  }

  noteLength(length: number): void {
    this.cycles.noteLength(length)
  }

  bookmark(): (isThorough: boolean) => Walk {
    const resume = this.cycles.bookmark()
    return (isThorough) => new Walk(this.rules, this.helpers, isThorough, resume())
  }

  get namesMembers(): boolean {
    return !this.cycles.isInAttempt && currentRun().named !== NOTHING_NAMED
  }

  get stepsInCycles(): number {
    return this.cycles.stepsInCycles
  }

  private *enterLater(actual: Members, expected: Members, place: Place, isPattern: boolean): Steps {
    return yield this.enter(actual, expected, place, isPattern)
  }

  private enter(actual: Members, expected: Members, place: Place, isPattern: boolean): Work {
    this.cycles.enter(actual, expected, place)
    let work: Work
    try {
      work = isPattern ? comparePattern(this, actual, expected, place) : compareContents(this, actual, expected, place)
    } catch (thrown) {
      work = threw(thrown)
    }
    return isDone(work) ? this.cycles.leave(work, this.isThorough) : this.leaveLater(work)
  }

  private *leaveLater(work: Work): Steps {
    return this.cycles.leave(yield work, this.isThorough)
  }
}

/** Starts a comparison, `depth` levels into the data. */
export function startWalk(rules: Rules, isThorough: boolean, depth: number, newExplainer: () => Explainer): Comparer {
  const helpers = {
    candidates: once(() => candidatesByFingerprint(rules)),
    endlessGetters: once(() => new EndlessGetters()),
    explainer: once(newExplainer),
  }
  return new Walk(rules, helpers, isThorough, new Cycles(depth))
}
