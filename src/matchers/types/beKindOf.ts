import { aClass } from '../../core/arguments'
import { defineBuiltIn } from '../../core/definitions/built-in'
import type { Class, InstanceOf, Matcher } from '../../core/matcher-types'
import { matched, mismatch } from '../../outcome/verdict'
import { describeClass, describeKind } from '../../print/contrast'
import { isExactInstance, isKindOf } from '../../values/classes'

/**
 * Matches an instance of a class, or of one of its subclasses.
 *
 * A primitive is a kind of its wrapper class, so `'Rex'` is a kind of `String`. It is not a kind of `Object`. Built-in
 * classes are also recognised when the value comes from another realm, such as an iframe or Node's own modules under
 * Jest. If the class has its own `Symbol.hasInstance`, that is asked, as `instanceof` would.
 *
 * A promise counts as a value like any other. If you forget an `await`, `.not.toBeKindOf(Error)` passes.
 *
 * @subject Any value but `null` or `undefined`.
 * @param type A class, such as `Error`, `Array` or `String`.
 * @example
 * expect(new TypeError('no')).toBeKindOf(Error)
 * expect('Rex').toBeKindOf(String)
 * @failing
 * expect(new TypeError('no')).toBeKindOf(RangeError)
 * // Expected: to be a kind of RangeError
 * // But:      it is an instance of TypeError, which extends Error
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
 * Matches an instance of exactly this class. An instance of a subclass does not match.
 *
 * @subject Any value but `null` or `undefined`.
 * @param type A class.
 * @example
 * expect(new Error('no')).toBeExactInstanceOf(Error)
 * @failing
 * expect(new TypeError('no')).toBeExactInstanceOf(Error)
 * // Expected: to be an exact instance of Error
 * // But:      it is an instance of TypeError, which extends Error
 */
export const beExactInstanceOf: <Type extends Class = Class>(type: Type) => Matcher = defineBuiltIn({
  name: 'beExactInstanceOf',
  args: [aClass],
  match(actual, type: Class) {
    const reason = (): string => describeKind(actual, type)
    return isExactInstance(actual, type) ? matched(reason) : mismatch(reason)
  },
  message: (type) => `be an exact instance of ${describeClass(type)}`,
})
