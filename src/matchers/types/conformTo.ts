import { aBoolean, aValue, reject } from '../../core/arguments'
import type { Check } from '../../core/check'
import { labelOf } from '../../core/check'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { NIL_SUBJECT } from '../../core/definitions/define'
import { anySubject } from '../../core/definitions/engine'
import { anyValue, arg } from '../../core/definitions/entries'
import type { Matcher } from '../../core/matcher-types'
import type { AnyDescription, Conforming } from '../../core/protocols/member-types'
import { membersCheck, protocolCheckIn, structureCheck } from '../../core/protocols/protocol-checks'
import { isSchema, schemaCheck } from '../../core/protocols/schema'
import { phraseOf } from '../../outcome/outcome'
import { isArray } from '../../runtime/intrinsics'
import type { ClassLike } from '../../values/classes'
import { isConstructor } from '../../values/classes'
import { isAsymmetric, isNil, isPlainObject } from '../../values/guards'

export interface ConformOptions {
  /**
   * Allows no property that the description does not list, at any depth. A property that is `undefined` does not count.
   * The option reaches into `listOf(…)` and `optional(…)`, but not into a part that another matcher, a schema or a
   * class describes. It cannot be used when the whole description is a schema or a class.
   *
   * @default false
   */
  readonly exact?: boolean | undefined
}

function checkOfDescription(description: unknown): Check {
  if (isSchema(description)) return schemaCheck(description)
  const protocol = protocolCheckIn(description)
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
 * Matches a value that has the shape you describe. The failure lists every property that is wrong.
 *
 * The description is one of these:
 *
 * - **An object** that says what each property has to be. Give a class such as `String`, a matcher, a literal value, a
 *   nested description or a schema. Write `listOf(…)` for an array, and `optional(…)` for a property that may be
 *   missing. The subject may have other properties too.
 * - **A protocol** from `defineProtocol`, which is such an object with a name.
 * - **A class.** The subject has to have the methods and accessors of that class. Its fields are not checked, because a
 *   class does not list them at run time.
 * - **A schema** of any library that follows Standard Schema, such as Zod, Valibot or ArkType. An async schema needs
 *   `toMeetAsync`.
 *
 * An object cannot describe a tuple, such as a string followed by a number, or a dictionary whose keys you do not know.
 * For those, use a schema from a library such as Zod.
 *
 * @subject Any value but `null` or `undefined`. If the description is a schema, it judges `null` and `undefined` too.
 * @param description An object that describes each property, a protocol from `defineProtocol`, a class, or a schema of
 * a library such as Zod.
 * @example
 * expect({ id: 7, tags: ['new'] }).toConformTo({ id: Number, tags: listOf(String), note: optional(String) })
 * class Dog { name = 'Rex'; bark() {} }
 * expect({ bark() {} }).toConformTo(Dog) // passes without a name
 * @failing
 * expect({ id: '7' }).toConformTo({ id: Number })
 * // Expected: to conform to the given members
 * // But:      .id: expected to be a kind of Number, got '7': it is a string
 */
export const conformTo: <Subject = unknown, const Description extends AnyDescription = AnyDescription>(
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
