import { aValue, type Reader, reject } from '../../core/arguments'
import { brandOf, PROTOCOL } from '../../core/brands'
import type { Check } from '../../core/check'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { NIL_SUBJECT } from '../../core/definitions/define'
import { anySubject } from '../../core/definitions/engine'
import { anyValue } from '../../core/definitions/entries'
import type { Class, Matcher } from '../../core/matcher-types'
import type { Conforming, MembersOf, Protocol } from '../../core/protocols/member-types'
import { membersCheck, structureCheck } from '../../core/protocols/protocol-checks'
import { isSchema, type Schema, schemaCheck } from '../../core/protocols/schema'
import { phraseOf } from '../../outcome/outcome'
import { isConstructor } from '../../values/classes'
import { isAsymmetric, isNil, isPlainObject } from '../../values/guards'

function protocolCheck(value: unknown): Check {
  const known = brandOf<Check>(value, PROTOCOL)
  if (known) return known
  if (isPlainObject(value) && !isAsymmetric(value)) return membersCheck(value)
  return isConstructor(aValue(value))
    ? structureCheck(value as never)
    : reject('a protocol, a members object, a class or a Standard Schema', value)
}

const aProtocol: Reader<Check> = (value) => {
  if (isSchema(value)) return schemaCheck(value)
  const check = protocolCheck(value)
  return { ...check, test: (actual) => (isNil(actual) ? NIL_SUBJECT : check.test(actual)) }
}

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
  protocol: Description,
) => Matcher<Subject, Conforming<Description>> = defineBuiltIn({
  name: 'conformTo',
  args: [anyValue],
  prepare: (description: unknown) => [aProtocol(description)],
  prerequisite: anySubject,
  judge: (actual, protocol) => protocol.test(actual),
  message: (protocol) => phraseOf(protocol),
  headline: (protocol) => protocol.headline?.() ?? phraseOf(protocol),
})
