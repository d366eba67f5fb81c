import { aClass } from '../../core/arguments'
import { defineBuiltIn } from '../../core/definitions/built-in'
import type { Class, InstanceOf, Matcher } from '../../core/matcher-types'
import { matched, mismatch } from '../../outcome/verdict'
import { describeClass, describeKind } from '../../print/contrast'
import { isExactInstance, isKindOf } from '../../values/classes'

/**
 * Matches an instance of the class or of a subclass. A primitive is a kind of its wrapper, and not of `Object`.
 * Built-in classes are recognised across realms.
 *
 * @example
 * expect(new TypeError('no')).toBeKindOf(Error)
 * expect('Rex').toBeKindOf(String)
 */
export const beKindOf: <Subject = unknown, Type extends Class = Class>(
  type: Type,
) => Matcher<Subject, InstanceOf<Type>> = defineBuiltIn({
  name: 'beKindOf',
  args: [aClass],
  match(actual, type: Class) {
    const reason = (): string => describeKind(actual, type)
    return isKindOf(actual, type) ? matched(reason) : mismatch(reason)
  },
  message: (type) => `be a kind of ${describeClass(type)}`,
})

/**
 * Matches an instance of that class, and not one of a subclass.
 *
 * @example
 * expect(new Error('no')).toBeExactInstanceOf(Error)
 * expect(new TypeError('no')).not.toBeExactInstanceOf(Error)
 */
export const beExactInstanceOf: (type: Class) => Matcher = defineBuiltIn({
  name: 'beExactInstanceOf',
  args: [aClass],
  match(actual, type: Class) {
    const reason = (): string => describeKind(actual, type)
    return isExactInstance(actual, type) ? matched(reason) : mismatch(reason)
  },
  message: (type) => `be an exact instance of ${describeClass(type)}`,
})
