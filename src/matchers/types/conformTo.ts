import { aBoolean, aValue, reject } from '../../core/arguments'
import { brandOf, PROTOCOL } from '../../core/brands'
import type { Check } from '../../core/check'
import { labelOf } from '../../core/check'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { NIL_SUBJECT } from '../../core/definitions/define'
import { anySubject } from '../../core/definitions/engine'
import { anyValue, arg } from '../../core/definitions/entries'
import type { Class, Matcher } from '../../core/matcher-types'
import type { Conforming, MembersOf, Protocol } from '../../core/protocols/member-types'
import { membersCheck, structureCheck } from '../../core/protocols/protocol-checks'
import { isSchema, type Schema, schemaCheck } from '../../core/protocols/schema'
import { phraseOf } from '../../outcome/outcome'
import { isArray } from '../../runtime/intrinsics'
import type { ClassLike } from '../../values/classes'
import { isConstructor } from '../../values/classes'
import { isAsymmetric, isNil, isPlainObject } from '../../values/guards'

export interface ConformOptions {
  /**
   * Makes a property that the description does not list a mismatch, at every depth. A property that is `undefined` does
   * not count. It does not reach into a matcher, a schema or a class.
   *
   * @default false
   */
  readonly exact?: boolean | undefined
}

function checkOfDescription(description: unknown): Check {
  if (isSchema(description)) return schemaCheck(description)
  const protocol = brandOf<Check>(description, PROTOCOL)
  if (protocol) return protocol
  if (isPlainObject(description) && !isAsymmetric(description)) return membersCheck(description)
  if (isConstructor(aValue(description))) return structureCheck(description as ClassLike)
  const advice = isArray(description) ? 'to describe each item of an array, write toMeet(listOf(…))' : ''
  return reject('a protocol, a members object, a class or a Standard Schema', description, advice)
}

function exactVersionOf(check: Check): Check {
  if (check.exact) return check.exact()
  throw new TypeError(
    `exact needs a list of members, and ${labelOf(check)} gives none; describe the members in an object or with defineProtocol`,
  )
}

const unlisted = (options: ConformOptions | undefined): string => (options?.exact ? ', with no other members' : '')

/**
 * Matches a value that conforms to a protocol from `defineProtocol`, a members object, the methods and accessors of a
 * class, or a Standard Schema. Lists every member at fault.
 *
 * @example
 * const Wolf = defineProtocol('Wolf', { howl: Function, age: beGreaterThan(0), den: optional(String) })
 * expect({ howl() {}, age: 3 }).toConformTo(Wolf)
 * expect({ name: 'Rex' }).toConformTo({ name: String })
 */
export const conformTo: <
  Subject = unknown,
  const Description extends Protocol | Schema | Class | MembersOf<unknown> = Protocol,
>(
  description: Description,
  options?: ConformOptions,
) => Matcher<Subject, Conforming<Description>> = defineBuiltIn({
  name: 'conformTo',
  args: [anyValue, arg.options({ exact: aBoolean })],
  prepare(description: unknown, options?: ConformOptions) {
    const check = checkOfDescription(description)
    return [options?.exact ? exactVersionOf(check) : check, isSchema(description), options]
  },
  prerequisite: anySubject,
  // A schema may well allow `null` or `undefined`, so it is asked about those too.
  judge: (actual, check, judgesNil, _options) => (isNil(actual) && !judgesNil ? NIL_SUBJECT : check.test(actual)),
  message: (check, _judgesNil, options) => `${phraseOf(check)}${unlisted(options)}`,
  headline: (check, _judgesNil, options) => `${check.headline?.() ?? phraseOf(check)}${unlisted(options)}`,
})
