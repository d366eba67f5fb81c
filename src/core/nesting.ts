// Connects comparison with matchers. compare/ walks through data, and calls back here for each matcher that it meets.

import type { Comparer } from '../compare/comparer'
import type { Nesting, PlainParts, Position, Rules } from '../compare/rules'
import { OPTIONAL_ON_ENTRY, orForgottenAwait, orSlip, slipAgainst } from '../compare/slips'
import { missing, OPTIONAL_AS_VALUE } from '../compare/unequal'
import { startWalk } from '../compare/walk'
import { currentHost } from '../host/host'
import type { Tester } from '../host/services'
import { amended, MATCH, type Outcome, type Text, textOf } from '../outcome/outcome'
import { currentRun, explaining } from '../outcome/run'
import { invalid, mistake } from '../outcome/verdict'
import { finish, judgeParts, type Work } from '../outcome/work'
import { print } from '../print/print'
import { unlessShort } from '../print/subject'
import { newExplainer } from '../report/explain/explainer'
import { isClass, isConstructor, isKindOf } from '../values/classes'
import {
  hasIdentity,
  isAsymmetric,
  isObject,
  isOptional,
  isPlainObject,
  isSequence,
  type Members,
  OPTIONAL,
} from '../values/guards'
import { keysOf } from '../values/members'
import { entryKeyIn } from '../values/paths/look-up'
import { brandOf, checkIn, factoryInfoOf, PROTOCOL } from './brands'
import { type Check, judge } from './check'
import type { ForeignServices } from './foreign/foreign-matchers'
import { checkOfOwnForm, foreignCheck } from './foreign/foreign-matchers'
import { isSchema, schemaCheck } from './protocols/schema'

export function uncalledAdvice(value: unknown): string | undefined {
  const name = typeof value === 'function' ? factoryInfoOf(value)?.name : undefined
  return name && `${name} was left uncalled: write ${name}(…)`
}

/**
 * An equality tester that we pass to the runner's matchers. Without it, Vitest's `objectContaining` treats any two Sets
 * or Maps as equal.
 */
const sequenceTester: Tester = (actual, expected) =>
  isSequence(actual) && isSequence(expected) && !Array.isArray(expected)
    ? finish(compare(actual, expected)).status === 'match'
    : undefined

const testersForRunner = (): Tester[] => [...currentHost().testers(), sequenceTester]

/** The object that was given to the runner's `expect.objectContaining`. Undefined for any other matcher. */
function sampleOfObjectContaining(matcher: object): Members | undefined {
  const { sample, inverse } = matcher as Members
  return isPlainObject(sample) && !inverse && String(matcher) === 'ObjectContaining' ? sample : undefined
}

/**
 * Finds where a subject differs from the object given to `expect.objectContaining`. Each property is compared in full,
 * as the runner does.
 */
function compareWithSample(actual: Members, sample: Members): Work {
  const keys = keysOf(sample)
  const judgeKey = (key: PropertyKey): Work =>
    key in actual ? compare(actual[key], sample[key]) : amended(missing(sample[key]), { owner: actual })
  return judgeParts({
    count: keys.length,
    isThorough: true,
    judgeAt: (index) => judgeKey(keys[index] as PropertyKey),
    pathTo: (index) => [keys[index] as PropertyKey],
  })
}

const FOR_FOREIGN_MATCHERS: ForeignServices = {
  testers: testersForRunner,
  plainPartsOf: primitivesAskedBy,
  lookInside(matcher, actual) {
    const members = sampleOfObjectContaining(matcher)
    if (members) return isObject(actual) ? () => compareWithSample(actual, members) : undefined
    const schema: unknown = Reflect.get(matcher, 'sample')
    return isSchema(schema) && String(matcher) === 'SchemaMatching' ? () => schemaCheck(schema).test(actual) : undefined
  },
}

const USE_KIND = mistake('a class is compared as a value here; to test for an instance, wrap it in beKindOf')
const USE_CONFORM = mistake('a schema or protocol is compared as a value here; to apply it, wrap it in conformTo')

/** The check for one of our matchers, the runner's, or Sinon's. Undefined for a plain value. */
export function matcherCheck(value: unknown): Check | undefined {
  return isAsymmetric(value)
    ? (checkIn(value) ?? checkOfOwnForm(value) ?? foreignCheck(value, FOR_FOREIGN_MATCHERS))
    : undefined
}

const optionalIn = (value: unknown): Check | undefined => brandOf(value, OPTIONAL)

const acceptsNil = (expected: unknown): boolean =>
  explaining(() => [undefined, null].some((nil) => finish(compare(nil, expected)).status === 'match'))

/**
 * The verdict when the subject lacks a property that `haveProperties` lists. `where` is extra text after "missing",
 * such as " from null".
 */
export function judgeMissing(expected: unknown, owner: unknown, key: PropertyKey, where: Text = ''): Outcome {
  if (optionalIn(expected)) return entryKeyIn(owner, key) === undefined ? MATCH : OPTIONAL_ON_ENTRY
  const reason = (): string => {
    const wrapped = expected === undefined ? 'write optional(null)' : 'wrap it in optional'
    const advice = acceptsNil(expected) ? `; to accept a missing member too, ${wrapped}` : ''
    return `missing${textOf(where)}, expected ${print(expected)}${advice}`
  }
  return { status: 'mismatch', reason, owner, sides: { expected } }
}

/**
 * The primitive properties given to `expect.objectContaining`. Objects are left out, as the runner's equality for them
 * may differ from ours.
 */
function primitivesAskedBy(matcher: object): PlainParts | undefined {
  const sample = sampleOfObjectContaining(matcher)
  if (!sample) return undefined
  return {
    value: Object.fromEntries(Object.entries(sample).filter(([, value]) => !hasIdentity(value))),
    isPartial: true,
  }
}

function plainPartsOf(matcher: object): PlainParts | undefined {
  const check = checkIn(matcher)
  const parts = check ? check.plainParts?.() : primitivesAskedBy(matcher)
  return parts?.isStrict || currentHost().testers().length === 0 ? parts : undefined
}

/**
 * Finds a likely mistake in a property's expected value. In `{ pet: Dog }` the class is compared by equality. If the
 * pet is a Dog, `beKindOf(Dog)` was surely meant. The same goes for a schema or a protocol.
 */
function slipOfMember(actual: unknown, expected: unknown, key?: PropertyKey): Outcome | undefined {
  const slip = slipAgainst(actual, expected, key)
  if (slip || isClass(actual) || isAsymmetric(expected)) return slip
  if (isConstructor(expected)) return isKindOf(actual, expected) ? USE_KIND : undefined
  const checkOf = (value: unknown): Check | undefined =>
    brandOf(value, PROTOCOL) ?? (isSchema(value) ? schemaCheck(value) : undefined)
  const check = checkOf(actual) ? undefined : checkOf(expected)
  return check && explaining(() => finish(judge(check, actual))).status !== 'mismatch' ? USE_CONFORM : undefined
}

export const nesting: Nesting = {
  isMatcher: (expected) =>
    isAsymmetric(expected) ||
    isOptional(expected) ||
    (typeof expected === 'function' && uncalledAdvice(expected) !== undefined),
  apply(actual, expected, place, position) {
    if (isOptional(expected) && !place.isPartial) return OPTIONAL_AS_VALUE
    const check = matcherCheck(expected) ?? optionalIn(expected)
    return check ? judge(check, actual, position) : invalid(uncalledAdvice(expected) as string)
  },
  plainPartsOf,
  judgeMissing,
  slipOfMember,
}

const STRICT: Rules = { isStrict: true, askTesters: undefined, nesting }
const LOOSE: Rules = { isStrict: false, askTesters: undefined, nesting }

function rulesWith(testers: readonly Tester[], isStrict = false): Rules {
  if (testers.length === 0) return isStrict ? STRICT : LOOSE
  const context: ThisParameterType<Tester> = {
    equals(actual, expected, innerTesters = []) {
      const outcome = finish(
        startWalk(rulesWith(innerTesters, isStrict), false, 0, newExplainer).compare(actual, expected),
      )
      if (outcome.status === 'invalid')
        throw new Error(outcome.limit ?? 'the tester compared values that cannot be judged')
      return outcome.status === 'match'
    },
  }
  const askTesters = (actual: unknown, expected: unknown): boolean | undefined => {
    for (const tester of testers) {
      const answer = tester.call(context, actual, expected, testers)
      if (answer !== undefined) return answer
    }
    return undefined
  }
  return { isStrict, askTesters, nesting }
}

/** A walk that compares as `equal` does, and applies every matcher that it meets. */
export function comparison(equalErrors?: Rules['equalErrors'], testers = currentHost().testers()): Comparer {
  const rules = rulesWith(testers)
  return startWalk(equalErrors ? { ...rules, equalErrors } : rules, true, currentRun().dataDepth, newExplainer)
}

export function strictComparison(usesTesters = false): Comparer {
  const rules = usesTesters ? rulesWith(currentHost().testers(), true) : STRICT
  return startWalk(rules, true, currentRun().dataDepth, newExplainer)
}

export function compare(actual: unknown, expected: unknown): Work {
  return comparison().compare(actual, expected)
}

function equalityCheck(expected: unknown): Check {
  return {
    test: (actual) => orForgottenAwait(compare(actual, expected), actual, [expected]),
    phrase: () => `equal ${print(expected)}`,
    headline: () => unlessShort(expected, 'equal the expected value'),
    label: () => print(expected),
    literal: { value: expected },
    plainParts: () => ({ value: expected }),
  }
}

/** The check for any expected value. A matcher gives its own check, and a plain value means `equal(value)`. */
export function checkFor(expected: unknown): Check {
  return matcherCheck(expected) ?? equalityCheck(expected)
}

/**
 * Like `judge`, for a property of the subject. If the expected value is a RegExp, a function or a class that no matcher
 * wraps, it is compared as a value. A mismatch then becomes invalid if the test seems to have meant a matcher, as with
 * `{ pet: Dog }` when the pet is a Dog.
 */
export function judgeMember(check: Check, actual: unknown, key?: PropertyKey, position?: Position): Work {
  const work = judge(check, actual, position)
  const { literal } = check
  return literal ? orSlip(work, () => slipOfMember(actual, literal.value, key)) : work
}

/** A list with the plain value that a check was made from, or an empty list if it was made from a matcher. */
export const soughtBy = ({ literal }: Check): unknown[] => (literal ? [literal.value] : [])

/** If the matcher is `haveProperties(…)`: the keys of the object that it was given. Otherwise undefined. */
export const keysAskedBy = (matcher: unknown): readonly PropertyKey[] | undefined =>
  checkIn(matcher)?.plainParts?.()?.patternKeys
