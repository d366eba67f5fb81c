import { comparePatternMember } from '../../compare/contents/patterns'
import { MATCH, phraseOf } from '../../outcome/outcome'
import type { Work } from '../../outcome/work'
import { oneLine } from '../../print/strings'
import { type ClassLike, isConstructor } from '../../values/classes'
import { isAsymmetric, isNil, isPlainObject, OPTIONAL } from '../../values/guards'
import { keysOf } from '../../values/members'
import { aClass, accepting, aDescription, inContext, oneOrMore, readArguments, reject } from '../arguments'
import { brandOf, PROTOCOL } from '../brands'
import { type Check, judge } from '../check'
import { comparison } from '../nesting'
import type { Member, MembersOf, Optional, Protocol } from './member-types'
import { exactly, markerCheck, memberCheck, membersCheck } from './protocol-checks'
import { isSchema } from './schema'

/**
 * Fixes the function's name as 'adoptedBy'. It appears in a matcher's printed name, and a minified name would break
 * snapshots.
 */
const namedAdoptedBy = <Method extends object>(method: Method): Method =>
  Object.defineProperty(method, 'name', { value: 'adoptedBy' })

function branded<Value extends object>(value: Value, check: Check): Value {
  return Object.freeze(Object.defineProperty(value, PROTOCOL, { value: check }))
}

function marker(name: string, adopters: readonly ClassLike[]): Protocol {
  const adoptedBy = (...args: unknown[]): Protocol => {
    const [classes] = readArguments('adoptedBy', [oneOrMore(aClass)], args, adoptedBy)
    return marker(name, [...adopters, ...classes])
  }
  return branded({ name, adoptedBy: namedAdoptedBy(adoptedBy) }, markerCheck(oneLine(name), adopters))
}

/**
 * Gives a name to a description for `conformTo`. With a type argument, the compiler checks the description against that
 * type. A protocol with no properties matches only instances of the classes that you give to its `adoptedBy(…)`.
 */
export function defineProtocol<Shape = unknown>(name: string, members: MembersOf<NoInfer<Shape>>): Protocol<Shape>
export function defineProtocol(...args: unknown[]): Protocol {
  const readers = [aDescription, accepting('an object of members', isPlainObject)] as const
  const [name, members] = readArguments('defineProtocol', readers, args, defineProtocol)
  if (keysOf(members).length === 0) return marker(name, [])
  const check = inContext('defineProtocol', () => membersCheck(members, oneLine(name)), defineProtocol)
  const adoptedBy = (): never => inContext('adoptedBy', () => reject('a marker, which has no members', name), adoptedBy)
  return branded({ name, adoptedBy: namedAdoptedBy(adoptedBy) }, check)
}

function orNil(check: Check): Check {
  return {
    test: (actual) => (isNil(actual) ? MATCH : judge(check, actual)),
    phrase: () => `be nil or ${phraseOf(check)}`,
    label: () => `optional(${check.label()})`,
    isOptional: true,
    exact: () => orNil(exactly(check)),
  }
}

/**
 * The check for `optional(x)` inside `haveProperties`. Unlike in `conformTo`, a plain object is a partial pattern
 * there, and an invalid property stays invalid.
 */
function propertyCheck(member: unknown, asInProtocol: Check): Check {
  if (brandOf(member, PROTOCOL) || (isSchema(member) && !isAsymmetric(member))) return asInProtocol
  const test = (actual: unknown): Work =>
    isConstructor(member) && actual !== member
      ? asInProtocol.test(actual)
      : comparePatternMember(comparison(), actual, member, '')
  return { ...asInProtocol, test }
}

/** Marks a property in `conformTo` or `haveProperties` as one that may also be missing, `undefined` or `null`. */
export function optional<const Inner extends Member>(member: Inner): Optional<Inner>
export function optional(...args: unknown[]): Optional {
  const [check] = readArguments('optional', [(member: unknown) => memberCheck(member)], args, optional)
  const value = Object.defineProperty({ optional: args[0] }, OPTIONAL, { value: orNil(propertyCheck(args[0], check)) })
  return branded(value, orNil(check))
}
