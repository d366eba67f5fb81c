import { builtInNameOfPrototype, hasClassSyntax, isClass } from '../../values/classes'
import { isMock } from '../../values/mocks'
import { brandOf, PROTOCOL } from '../brands'
import type { Check } from '../check'
import { matcherCheck } from '../nesting'
import { memberCheck } from '../protocols/protocol-checks'
import { isSchema } from '../protocols/schema'

/** Some functions look like a class and work as a predicate: `Boolean`, a mock, and a plain function that was frozen. */
function isMeantAsClass(value: unknown): boolean {
  if (!isClass(value) || isMock(value, { evenIfUnreadable: true })) return false
  if (hasClassSyntax(value)) return true
  const hasNoMethods = Reflect.ownKeys(value.prototype).length <= 1
  return builtInNameOfPrototype(value.prototype) !== 'Boolean' && !(hasNoMethods && Object.isFrozen(value))
}

/** The check for a prerequisite that is a matcher, a class, a protocol or a schema. Undefined for a predicate. */
export function prerequisiteCheck(prerequisite: unknown): Check | undefined {
  const check = matcherCheck(prerequisite)
  if (check) return check
  const isDescription = brandOf(prerequisite, PROTOCOL) || isSchema(prerequisite) || isMeantAsClass(prerequisite)
  return isDescription ? memberCheck(prerequisite) : undefined
}
