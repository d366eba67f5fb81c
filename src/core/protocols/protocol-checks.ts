import { FORGOTTEN_AWAIT, isForgottenAwait, orSlip } from '../../compare/slips'
import { unexpected } from '../../compare/unequal'
import { Matches } from '../../outcome/matches'
import { amended, decided, Faults, MATCH, MISMATCH, type Outcome, phraseOf, threw } from '../../outcome/outcome'
import { currentRun } from '../../outcome/run'
import { invalid, mismatch } from '../../outcome/verdict'
import { andThen, orThrown, type Steps, type Work } from '../../outcome/work'
import { describeClass, describeKind, describeType } from '../../print/contrast'
import { print, printKey } from '../../print/print'
import { listSome } from '../../print/strings'
import { hasOwn, isArray, NativeSet } from '../../runtime/intrinsics'
import { once } from '../../runtime/once'
import {
  builtInNameOfPrototype,
  type ClassLike,
  isConstructor,
  isKindOf,
  isRootPrototype,
  prototypesOf,
} from '../../values/classes'
import {
  hasIdentity,
  isAsymmetric,
  isFunction,
  isNativePromise,
  isNil,
  isPlainObject,
  type Members,
} from '../../values/guards'
import { hasMember, keysOf, pathKey, readMember } from '../../values/members'
import { entryKeyIn } from '../../values/paths/look-up'
import { aValue, inContext, reject } from '../arguments'
import { brandOf, PROTOCOL } from '../brands'
import { type Check, judge, labelOf } from '../check'
import { toMatcher } from '../matcher'
import { checkFor } from '../nesting'
import { ENTRY_IS_NO_MEMBER, PROMISE_HAS_NO_MEMBERS, reconsiderLiteral, restsOnSlip } from './member-slips'
import { isSchema, schemaCheck } from './schema'

type MemberChecks = readonly (readonly [PropertyKey, Check])[]

/**
 * Turns the invalid outcome of a property into a mismatch, since a property of the wrong type does not conform. It
 * stays invalid if a limit was exceeded, such as that on nesting, or if the description given to `conformTo` has a
 * mistake.
 */
function conforming(outcome: Outcome): Outcome {
  const isMembersFault = outcome.status === 'invalid' && !outcome.limit && !restsOnSlip(outcome)
  return isMembersFault ? { ...outcome, status: 'mismatch' } : outcome
}

/** Whether a member, such as `toString`, is merely inherited from `Object`. */
function isInheritedFromObject(value: unknown, key: PropertyKey): boolean {
  const owner = [Object(value), ...prototypesOf(value)].find((link) => hasOwn(link, key))
  return owner !== undefined && isRootPrototype(owner)
}

/** If a description lists only these, the test really means to check a promise, and has not forgotten an `await`. */
const PROMISE_METHODS: readonly PropertyKey[] = ['then', 'catch', 'finally', 'cancel', 'abort']

const isForPromises = (members: MemberChecks): boolean =>
  members.some(([key]) => key === 'then') || members.every(([key]) => PROMISE_METHODS.includes(key))

/**
 * If all properties are optional, even a number would conform. So a subject that has none of them must at least be an
 * object.
 */
function judgeLackingAll(actual: unknown, members: MemberChecks): Outcome | undefined {
  if (!members.every(([key, check]) => check.isOptional && !hasMember(actual, key))) return undefined
  if (isNativePromise(actual) && !isForPromises(members)) return PROMISE_HAS_NO_MEMBERS
  return hasIdentity(actual) ? undefined : mismatch(() => `it is ${describeType(actual)}, and not an object`)
}

/** Adds a fault for each own enumerable member that is not listed and not `undefined`. */
function addUnlisted(actual: Members, members: MemberChecks, faults: Faults): void {
  const listed = new NativeSet(members.map(([key]) => key))
  for (const key of keysOf(actual)) {
    const value = listed.has(key) ? undefined : actual[key]
    if (value !== undefined) faults.add(unexpected(value), [pathKey(actual, key)])
  }
}

function* judgeMembers(actual: unknown, members: MemberChecks, isExact = false): Steps {
  if (isNil(actual)) return MISMATCH
  const lackingAll = judgeLackingAll(actual, members)
  if (lackingAll) return lackingAll
  const faults = new Faults()
  for (const [key, check] of members) {
    let outcome: Outcome
    try {
      // For a getter of a class, we only check that the property exists. The getter is not called.
      outcome = check === ACCESSOR ? decided(hasMember(actual, key), '') : yield judge(check, readMember(actual, key))
      if (check.isOptional && !hasMember(actual, key) && entryKeyIn(actual, key) !== undefined)
        outcome = ENTRY_IS_NO_MEMBER
      if (check === METHOD && isInheritedFromObject(actual, key))
        outcome = mismatch('it has only the one that every object has')
      if (outcome.status === 'mismatch' && !hasMember(actual, key)) {
        outcome = amended(
          mismatch(() => `missing, expected to ${phraseOf(check)}`),
          { owner: actual },
        )
      }
    } catch (thrown) {
      outcome = conforming(threw(thrown))
    }
    faults.add(outcome, [key])
  }
  if (isExact && hasIdentity(actual)) addUnlisted(actual, members, faults)
  return orSlip(faults.all(), () => (isForgottenAwait(actual) && !isForPromises(members) ? FORGOTTEN_AWAIT : undefined))
}

function named(name: () => string, test: Check['test']): Check {
  return { test, phrase: () => `conform to ${name()}`, label: name }
}

function kindCheck(type: ClassLike): Check {
  return {
    test: (actual) => decided(isKindOf(actual, type), () => (isNil(actual) ? '' : describeKind(actual, type))),
    phrase: () => `be a kind of ${describeClass(type)}`,
    label: () => describeClass(type),
  }
}

/**
 * Throws for a description that release 0.4.0 or earlier made, which cannot apply `exact: true`. Using the description
 * unchanged would let the properties that it does not list pass.
 */
function refuseExact(check: Check): never {
  throw new TypeError(
    `exact cannot be applied to ${labelOf(check)}, which an older release of nimble-matchers made; upgrade the package that defines it`,
  )
}

/** The check of a protocol or of `optional(…)`. Undefined for any other value. */
export function protocolCheckIn(value: unknown): Check | undefined {
  const check = brandOf<Check>(value, PROTOCOL)
  return !check || check.exact || check.listsNoMembers ? check : { ...check, exact: () => refuseExact(check) }
}

/**
 * The check for one property of a description. `parents` are the descriptions that enclose it, for noticing a cycle.
 */
export function memberCheck(member: unknown, parents: readonly object[] = []): Check {
  if (!isAsymmetric(member)) {
    const known = protocolCheckIn(member) ?? (isSchema(member) ? schemaCheck(member) : undefined)
    if (known) return known
    if (isPlainObject(member)) return membersCheck(member, undefined, parents)
    if (isConstructor(aValue(member))) return kindCheck(member as ClassLike)
    if (member === undefined || isFunction(member)) {
      reject('a class, matcher, literal, protocol or schema', member, member ? 'wrap a predicate in satisfy' : '')
    }
  }
  return asMember(checkFor(member))
}

/** A matcher or a literal, as a member of a description. */
function asMember(check: Check): Check {
  const { literal, exact } = check
  const reconsider = (outcome: Outcome, actual: unknown): Work =>
    outcome.status === 'mismatch' && hasIdentity(literal?.value)
      ? reconsiderLiteral(outcome, actual, literal.value, (item) => listCheck(memberCheck(item)))
      : conforming(outcome)
  const test = (actual: unknown): Work => {
    const run = currentRun()
    const { refusedPromises } = run
    // An invalid verdict becomes a mismatch here, unless it came from a promise that this assertion cannot await.
    return andThen(
      orThrown(() => check.test(actual)),
      (outcome) => (run.refusedPromises > refusedPromises ? outcome : reconsider(outcome, actual)),
    )
  }
  return { ...check, test, exact: exact && (() => asMember(exact())) }
}

/** The version of a check that `exact: true` uses. A matcher, a schema or a class has none, and stays as it is. */
export function exactly(check: Check): Check {
  if (check.exact) return check.exact()
  return labelOf(check).startsWith('listOf(') ? refuseExact(check) : check
}

const NOT_A_LIST = invalid('only an array is a list')

/** What `listOf` asks for: an array whose every item is that member. */
export function listCheck(member: Check): Check {
  function* test(items: unknown): Steps {
    if (!isArray(items)) return NOT_A_LIST
    const [faults, matches] = [new Faults(), new Matches()]
    for (let index = 0; index < items.length; index++)
      faults.add(matches.addAt(yield judge(member, items[index]), [index], items[index]), [index])
    return matches.explain(faults.all())
  }
  return {
    test,
    phrase: () => `be a list of ${print(toMatcher(member))}`,
    label: () => `listOf(${labelOf(member)})`,
  }
}

export function membersCheck(members: Members, name?: string, parents: readonly object[] = []): Check {
  if (parents.includes(members)) throw new TypeError('a members object cannot contain itself')
  const checks: MemberChecks = keysOf(members).map((key) => [
    key,
    inContext(`member ${printKey(key)}`, () => memberCheck(members[key], [...parents, members])),
  ])
  if (checks.length === 0) reject('at least one member', members, 'everything would conform')
  const listed = (): string => `{ ${listSome(checks, ([key, check]) => `${printKey(key)}: ${labelOf(check)}`)} }`
  const check: Check = {
    ...named(
      () => name ?? listed(),
      (actual) => judgeMembers(actual, checks),
    ),
    headline: name ? undefined : () => 'conform to the given members',
  }
  const exact = once((): Check => {
    const exactChecks: MemberChecks = checks.map(([key, member]) => [key, exactly(member)])
    return { ...check, test: (actual) => judgeMembers(actual, exactChecks, true) }
  })
  return { ...check, exact }
}

const METHOD = kindCheck(Function)
const ACCESSOR: Check = { test: () => MATCH, phrase: () => 'be a member', label: () => 'accessor' }

/**
 * The check for `conformTo(SomeClass)`: the subject must have the methods and getters of that class, and need not be an
 * instance.
 */
export function structureCheck(type: ClassLike): Check {
  const members = new Map<PropertyKey, Check>()
  for (const link of [type.prototype, ...prototypesOf(type.prototype)].filter((link) => !isRootPrototype(link))) {
    for (const key of Reflect.ownKeys(link)) {
      const descriptor = Object.getOwnPropertyDescriptor(link, key) as PropertyDescriptor
      if (key === 'constructor' || members.has(key)) continue
      if (isFunction(descriptor.value)) members.set(key, METHOD)
      else if (!('value' in descriptor)) members.set(key, ACCESSOR)
      // A built-in prototype also has data properties, such as an error's `name` and `message`. They only have to
      // exist.
      else if (typeof key === 'string' && builtInNameOfPrototype(link)) members.set(key, ACCESSOR)
    }
  }
  const advice = (): string =>
    `${describeClass(type)} has no methods or accessors to compare, as abstract members do not exist at run time; list them with defineProtocol`
  return named(
    () => describeClass(type),
    (actual) => {
      if (members.size > 0) return judgeMembers(actual, [...members])
      return isKindOf(actual, type) ? MATCH : invalid(advice)
    },
  )
}

export function markerCheck(name: string, adopters: readonly ClassLike[]): Check {
  const reason = (): string =>
    adopters.length > 0
      ? `${name} is adopted by ${listSome(adopters, describeClass)}`
      : `no class has adopted ${name}; use .adoptedBy`
  const isAdopter = (actual: unknown): boolean => adopters.some((type) => isKindOf(actual, type))
  const check = named(
    () => name,
    (actual) => decided(isAdopter(actual), reason),
  )
  return { ...check, listsNoMembers: true }
}
