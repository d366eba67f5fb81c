import { MAX_DEPTH, TOO_DEEP } from '../outcome/limits'
import { differing, Faults, MATCH, MISMATCH, mismatched, type Outcome, overLimit, threw } from '../outcome/outcome'
import { print } from '../print/print'
import { haveSameClass } from '../values/classes'
import {
  elementsOf,
  isDomNode,
  isObject,
  isPlainObject,
  isPropertyKey,
  type Members,
  type Shape,
  scalarOf,
  shapeOf,
  tagOf,
} from '../values/guards'
import { max, NativeMap, sameValue } from '../values/intrinsics'
import {
  errorFields,
  hasEnumerable,
  isIndex,
  isMatchable,
  iterableFields,
  keysOf,
  matchable,
  pathKey,
} from '../values/members'
import { allItemsOf } from '../values/sequence'
import { Fingerprinter } from './any-order/fingerprint'
import { matchUnordered, type PairRules } from './any-order/unordered'
import { descend } from './stack'
import { holeIn, missing, otherClass, rejectedByTester, unexpected } from './unequal'

export interface EqualityRules {
  /** Classes and `undefined` members count, and `[matchable]()` is honoured. */
  readonly isStrict: boolean
  /** The user's say on two values, if there are equality testers. */
  readonly askTesters: ((actual: unknown, expected: unknown) => boolean | undefined) | undefined
  /** The outcome if `expected` is a matcher, which is met `depth` levels into the data. */
  applyMatcher(actual: unknown, expected: object, depth: number): Outcome | undefined
}

/** A pair is remembered once it costs this many steps, so that shared references are compared once. */
const WORTH_REMEMBERING = 32

/** One walk over two values. The methods call each other directly, to keep deep data within the stack. */
export class Comparison {
  private remembered?: Map<object, { expected: object; isPartial: boolean; outcome: Outcome }>
  private steps = 0

  constructor(
    private readonly rules: EqualityRules,
    /** Whether to find every difference, or to stop at the first mismatch. */
    private isThorough: boolean,
    /** How many levels of data lie above this walk. */
    private readonly baseDepth: number,
    private readonly actualParents: object[] = [],
    private readonly expectedParents: object[] = [],
    /** One for the whole walk, so that nested Sets are not hashed again at every level. */
    private fingerprinter?: Fingerprinter,
  ) {}

  /** With `isPartial`, a plain object in `expected` asks only for the members that it lists. Never throws. */
  compare(actual: unknown, expected: unknown, isPartial: boolean): Outcome {
    const { rules, actualParents, expectedParents } = this
    const depth = actualParents.length
    try {
      if (typeof expected === 'function' || isObject(expected)) {
        const outcome = rules.applyMatcher(actual, expected, this.baseDepth + depth)
        if (outcome) return outcome
      }
      const isPattern = isPartial && isPlainObject(expected)
      const answer = isPattern ? undefined : rules.askTesters?.(actual, expected)
      if (answer !== undefined) return answer ? MATCH : rejectedByTester(actual, expected)
      if (sameValue(actual, expected)) return MATCH
      if (!isObject(expected) || !(isObject(actual) || (isPattern && typeof actual === 'function'))) {
        return this.isThorough ? differing(actual, expected) : MISMATCH
      }
      const known = this.recall(actual, expected, isPartial)
      if (known) return known

      const stepsBefore = this.steps++
      actualParents.push(actual)
      expectedParents.push(expected)
      const outcome = isPattern
        ? this.comparePattern(actual as Members, expected)
        : this.compareObjects(actual as Members, expected, isPartial)
      actualParents.pop()
      expectedParents.pop()
      if (this.steps - stepsBefore > WORTH_REMEMBERING && (this.isThorough || outcome.status !== 'mismatch')) {
        this.remembered ??= new NativeMap()
        this.remembered.set(actual, { expected, isPartial, outcome })
      }
      return outcome
    } catch (thrown) {
      actualParents.length = depth
      expectedParents.length = depth
      return threw(thrown)
    }
  }

  /** The outcome of a pair that need not be entered: it closes a cycle, was compared before, or lies too deep. */
  private recall(actual: object, expected: object, isPartial: boolean): Outcome | undefined {
    const { actualParents, expectedParents } = this
    for (let level = actualParents.length - 1; level >= 0; level--) {
      const isActualAgain = actualParents[level] === actual
      const isExpectedAgain = expectedParents[level] === expected
      if (isActualAgain && isExpectedAgain) return MATCH
      // A pattern may follow a cycle for a few turns; equal values must close theirs at the same place.
      if ((isActualAgain || isExpectedAgain) && !isPartial) {
        return mismatched(`only the ${isActualAgain ? 'received' : 'expected'} value refers back to that parent here`)
      }
    }
    const known = this.remembered?.get(actual)
    if (known?.expected === expected && known.isPartial === isPartial) return known.outcome
    return this.baseDepth + actualParents.length >= MAX_DEPTH ? overLimit(TOO_DEEP) : undefined
  }

  private compareObjects(actual: Members, expected: Members, isPartial: boolean): Outcome {
    const shape = shapeOf(expected)
    if (this.rules.isStrict && isMatchable(expected) && haveSameClass(actual, expected) && isMatchable(actual)) {
      return this.compare(actual[matchable](), expected[matchable](), false)
    }
    const conflict = this.conflictOfKinds(actual, expected, shape)
    if (conflict) return conflict
    switch (shape) {
      case 'record':
        return this.compareMembers(actual, expected)
      case 'array':
        return this.compareArrays(actual as Members & unknown[], expected as Members & unknown[], isPartial)
      case 'error': {
        const withCause = this.rules.isStrict || expected.cause !== undefined
        return this.compareMembers(errorFields(actual, withCause), errorFields(expected, withCause))
      }
      case 'map':
        return this.compareMaps(actual as Members & Map<unknown, unknown>, expected as Members & Map<unknown, unknown>)
      case 'set':
        return this.compareSets(actual as Members & Set<unknown>, expected as Members & Set<unknown>)
      case 'iterable':
        return this.compareIterables(actual as Members & Iterable<unknown>, expected as Members & Iterable<unknown>)
      case 'binary':
        return this.compareLists(elementsOf(actual), elementsOf(expected), false)
      default:
        return areSameLeaf(actual, expected, shape) ? MATCH : differing(actual, expected)
    }
  }

  private conflictOfKinds(actual: Members, expected: Members, shape: Shape): Outcome | undefined {
    if (shapeOf(actual) !== shape) return differing(actual, expected)
    if (haveSameClass(actual, expected)) return undefined
    const ignoresClass = !this.rules.isStrict && !['error', 'map', 'set', 'iterable'].includes(shape)
    return ignoresClass && tagOf(actual) === tagOf(expected) ? undefined : otherClass(actual, expected)
  }

  /** Adds a part's outcome, making the collector only when there is a fault. */
  private note(faults: Faults | undefined, outcome: Outcome, key?: PropertyKey): Faults | undefined {
    if (outcome.status === 'match') return faults
    const collector = faults ?? new Faults()
    collector.add(outcome, key === undefined ? [] : [key])
    return collector
  }

  private isSettled(outcome: Outcome): boolean {
    return !this.isThorough && outcome.status === 'mismatch'
  }

  private compareMembers(
    actual: Members,
    expected: Members,
    actualKeys = keysOf(actual),
    keys = keysOf(expected),
  ): Outcome {
    let faults: Faults | undefined
    let shared = 0
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index] as PropertyKey
      const isPresent = actualKeys[index] === key || hasEnumerable(actual, key)
      if (isPresent) shared++
      let outcome: Outcome
      try {
        outcome = isPresent ? this.compare(actual[key], expected[key], false) : this.compareAbsent(expected[key])
      } catch (thrown) {
        outcome = threw(thrown)
      }
      if (outcome === MATCH) continue
      if (this.isSettled(outcome)) return outcome
      faults = this.note(faults, outcome, pathKey(actual, key))
    }
    if (shared < actualKeys.length) faults = this.noteSurplus(faults, actual, expected, actualKeys)
    return faults?.all() ?? MATCH
  }

  private compareAbsent(expected: unknown): Outcome {
    if (this.rules.isStrict) return missing(expected)
    const outcome = this.compare(undefined, expected, false)
    return outcome.status === 'mismatch' ? missing(expected) : outcome
  }

  private noteSurplus(
    faults: Faults | undefined,
    actual: Members,
    expected: Members,
    keys: PropertyKey[],
  ): Faults | undefined {
    let collector = faults
    for (const key of keys) {
      if (hasEnumerable(expected, key)) continue
      try {
        const value = actual[key]
        if (value !== undefined || this.rules.isStrict)
          collector = this.note(collector, unexpected(value), pathKey(actual, key))
      } catch (thrown) {
        collector = this.note(collector, threw(thrown), key)
      }
    }
    return collector
  }

  private comparePattern(actual: Members, pattern: Members): Outcome {
    let faults: Faults | undefined
    for (const key of keysOf(pattern)) {
      let outcome: Outcome
      try {
        outcome = key in actual ? this.compare(actual[key], pattern[key], true) : missing(pattern[key])
      } catch (thrown) {
        outcome = threw(thrown)
      }
      faults = this.note(faults, outcome, pathKey(actual, key))
    }
    return faults?.all() ?? MATCH
  }

  private compareArrays(actual: Members & unknown[], expected: Members & unknown[], isPartial: boolean): Outcome {
    const items = this.compareLists(actual, expected, isPartial)
    if (isPartial || this.isSettled(items)) return items
    const actualKeys = namedKeys(actual)
    const keys = namedKeys(expected)
    if (actualKeys.length + keys.length === 0) return items
    return this.both(items, this.compareMembers(actual, expected, actualKeys, keys))
  }

  private both(first: Outcome, second: Outcome): Outcome {
    return this.note(this.note(undefined, first), second)?.all() ?? MATCH
  }

  /** Compares item by item, in order. */
  compareLists(actual: ArrayLike<unknown>, expected: ArrayLike<unknown>, isPartial: boolean): Outcome {
    if (actual.length !== expected.length && !this.isThorough) return MISMATCH
    let faults: Faults | undefined
    const length = max(actual.length, expected.length)
    this.steps += length >> 3
    for (let index = 0; index < length; index++) {
      let outcome: Outcome
      try {
        if (index >= actual.length) outcome = missing(expected[index])
        else if (index >= expected.length) outcome = unexpected(actual[index])
        else if (this.rules.isStrict && index in actual !== index in expected) outcome = holeIn(index in expected)
        else outcome = this.compare(actual[index], expected[index], isPartial)
      } catch (thrown) {
        outcome = threw(thrown)
      }
      if (outcome === MATCH) continue
      if (this.isSettled(outcome)) return outcome
      faults = this.note(faults, outcome, index)
    }
    return faults?.all() ?? MATCH
  }

  private compareIterables(actual: Members & Iterable<unknown>, expected: Members & Iterable<unknown>): Outcome {
    const items = this.compareLists(allItemsOf(actual), allItemsOf(expected), false)
    return this.both(items, this.compareMembers(iterableFields(actual), iterableFields(expected)))
  }

  private compareSets(actual: Set<unknown>, expected: Set<unknown>): Outcome {
    const items = allItemsOf(actual)
    const wanted = allItemsOf(expected)
    if (items.length !== wanted.length && !this.isThorough) return MISMATCH
    // One object against one needs no pairing, and keeps its paths.
    if (items.length === 1 && wanted.length === 1 && isObject(wanted[0])) return this.compareLists(items, wanted, false)
    const resume = this.bookmark()
    return descend((isRerun) => matchUnordered(items, wanted, (isRerun ? resume() : this).pairRules(resume), false))
  }

  private compareMaps(actual: Map<unknown, unknown>, expected: Map<unknown, unknown>): Outcome {
    const keys = [...expected.keys()]
    if (this.rules.askTesters && keys.some((key) => !actual.has(key)))
      return this.compareSets(actual as never, expected as never)
    if (!keys.every(isPropertyKey)) return this.compareSets(actual as never, expected as never)
    let faults: Faults | undefined
    for (const key of keys) {
      const outcome = actual.has(key)
        ? this.compare(actual.get(key), expected.get(key), false)
        : missing(expected.get(key))
      faults = this.note(faults, outcome, key)
    }
    for (const [key, value] of actual) {
      if (!expected.has(key)) faults = this.note(faults, unexpected(value), isPropertyKey(key) ? key : print(key))
    }
    return faults?.all() ?? MATCH
  }

  /** Starts new, thorough walks from this place in the data, even after this one has moved on. */
  private bookmark(): () => Comparison {
    const actualParents = [...this.actualParents]
    const expectedParents = [...this.expectedParents]
    return () => new Comparison(this.rules, true, this.baseDepth, actualParents, expectedParents, this.fingerprinter)
  }

  /** Lets an any-order match try pairs from this place in the walk. */
  pairRules(resume = this.bookmark()): PairRules {
    this.fingerprinter ??= new Fingerprinter(this.rules.isStrict)
    return {
      trustsFingerprints: this.rules.askTesters === undefined,
      fingerprinter: this.fingerprinter,
      test: (item, wanted) => {
        const { isThorough, remembered } = this
        const sizeBefore = remembered?.size
        this.isThorough = false
        const outcome = this.compare(item, wanted, false)
        this.isThorough = isThorough
        // What matched inside a failed try may have rested on the assumption that the try would match.
        if (outcome.status !== 'match' && this.remembered?.size !== sizeBefore) this.remembered = undefined
        return outcome
      },
      explain: (item, wanted) => resume().compare(item, wanted, false),
    }
  }
}

function areSameLeaf(actual: Members, expected: Members, shape: Shape): boolean {
  if (shape === 'scalar') return sameValue(scalarOf(actual), scalarOf(expected))
  return isDomNode(actual) && actual.isEqualNode(expected)
}

/** An array's keys that are no indexes. They always come last. */
function namedKeys(array: unknown[]): PropertyKey[] {
  const keys = keysOf(array)
  let start = keys.length
  while (start > 0 && !isIndex(keys[start - 1] as PropertyKey)) start--
  return keys.slice(start)
}
