import { isUnawaited, orSlip, UNAWAITED } from '../../compare/slips'
import { amended, decided, Faults, MATCH, MISMATCH, type Outcome, phraseOf, threw } from '../../outcome/outcome'
import { currentRun } from '../../outcome/run'
import { invalid, mismatch } from '../../outcome/verdict'
import { andThen, orThrown, type Steps, type Work } from '../../outcome/work'
import { describeClass, describeKind } from '../../print/contrast'
import { printKey } from '../../print/print'
import { listSome } from '../../print/strings'
import { hasOwn } from '../../runtime/intrinsics'
import {
  builtInNameOfPrototype,
  type ClassLike,
  isConstructor,
  isKindOf,
  isRootPrototype,
  prototypesOf,
} from '../../values/classes'
import { isAsymmetric, isFunction, isNil, isPlainObject, type Members } from '../../values/guards'
import { hasMember, keysOf, readMember } from '../../values/members'
import { aValue, inContext, reject } from '../arguments'
import { brandOf, PROTOCOL } from '../brands'
import { type Check, judge, labelOf } from '../check'
import { checkFor } from '../nesting'
import { isSchema, schemaCheck } from './schema'

type MemberChecks = readonly (readonly [PropertyKey, Check])[]

/** A member that cannot be judged does not conform. A limit is no fault of the member, so it stays invalid. */
function conforming(outcome: Outcome): Outcome {
  return outcome.status === 'invalid' && !outcome.limit ? { ...outcome, status: 'mismatch' } : outcome
}

/** Whether a member, such as `toString`, is merely inherited from `Object`. */
function isInheritedFromObject(value: unknown, key: PropertyKey): boolean {
  const owner = [Object(value), ...prototypesOf(value)].find((link) => hasOwn(link, key))
  return owner !== undefined && isRootPrototype(owner)
}

/** A test that asks only for these means the promise itself, such as one that can be cancelled. */
const PROMISE_METHODS: readonly PropertyKey[] = ['then', 'catch', 'finally', 'cancel', 'abort']

function* judgeMembers(actual: unknown, members: MemberChecks): Steps {
  if (isNil(actual)) return MISMATCH
  const faults = new Faults()
  for (const [key, check] of members) {
    let outcome: Outcome
    try {
      // An accessor only has to exist, so its getter is not run.
      outcome = check === ACCESSOR ? decided(hasMember(actual, key), '') : yield judge(check, readMember(actual, key))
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
  const isForPromises =
    members.some(([key]) => key === 'then') || members.every(([key]) => PROMISE_METHODS.includes(key))
  return orSlip(faults.all(), () => (isUnawaited(actual) && !isForPromises ? UNAWAITED : undefined))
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

/** What one entry of a members object asks for. `parents` are the members objects around it. */
export function memberCheck(member: unknown, parents: readonly object[] = []): Check {
  if (!isAsymmetric(member)) {
    const known = brandOf<Check>(member, PROTOCOL) ?? (isSchema(member) ? schemaCheck(member) : undefined)
    if (known) return known
    if (isPlainObject(member)) return membersCheck(member, undefined, parents)
    if (isConstructor(aValue(member))) return kindCheck(member as ClassLike)
    if (member === undefined || isFunction(member)) {
      reject('a class, matcher, literal, protocol or schema', member, member ? 'wrap a predicate in satisfy' : '')
    }
  }
  const check = checkFor(member)
  const test = (actual: unknown): Work => {
    const run = currentRun()
    const { refusedPromises } = run
    // An invalid verdict counts as a mismatch, unless its cause is a promise that this assertion cannot wait for.
    return andThen(
      orThrown(() => check.test(actual)),
      (outcome) => (run.refusedPromises > refusedPromises ? outcome : conforming(outcome)),
    )
  }
  return { ...check, test }
}

export function membersCheck(members: Members, name?: string, parents: readonly object[] = []): Check {
  if (parents.includes(members)) throw new TypeError('a members object cannot contain itself')
  const checks: MemberChecks = keysOf(members).map((key) => [
    key,
    inContext(`member ${printKey(key)}`, () => memberCheck(members[key], [...parents, members])),
  ])
  if (checks.length === 0) reject('at least one member', members, 'everything would conform')
  const listed = (): string => `{ ${listSome(checks, ([key, check]) => `${printKey(key)}: ${labelOf(check)}`)} }`
  const check = named(
    () => name ?? listed(),
    (actual) => judgeMembers(actual, checks),
  )
  return name ? check : { ...check, headline: () => 'conform to the given members' }
}

const METHOD = kindCheck(Function)
const ACCESSOR: Check = { test: () => MATCH, phrase: () => 'be a member', label: () => 'accessor' }

/** A class read structurally: the methods and accessors on its prototype chain. */
export function structureCheck(type: ClassLike): Check {
  const members = new Map<PropertyKey, Check>()
  for (const link of [type.prototype, ...prototypesOf(type.prototype)].filter((link) => !isRootPrototype(link))) {
    for (const key of Reflect.ownKeys(link)) {
      const descriptor = Object.getOwnPropertyDescriptor(link, key) as PropertyDescriptor
      if (key === 'constructor' || members.has(key)) continue
      if (isFunction(descriptor.value)) members.set(key, METHOD)
      else if (!('value' in descriptor)) members.set(key, ACCESSOR)
      // An error's name and message.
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
  return named(
    () => name,
    (actual) =>
      decided(
        adopters.some((type) => isKindOf(actual, type)),
        reason,
      ),
  )
}
