import { aKey } from '../../core/arguments'
import { defineBuiltIn } from '../../core/definitions/built-in'
import type { Matcher } from '../../core/matcher-types'
import { mismatch } from '../../outcome/verdict'
import { print } from '../../print/print'
import { isConstructor } from '../../values/classes'
import { hasMember, hasMethod, readMember } from '../../values/members'

/**
 * Matches a value that has a method of this name. An inherited method counts. If the subject is a class, both its
 * static methods and the methods of its instances count.
 *
 * @subject Any value but `null` or `undefined`.
 * @param name The name of the method.
 * @example
 * expect(new Map()).toRespondTo('get')
 * expect(Map).toRespondTo('get')
 * @failing
 * expect(new Map()).toRespondTo('size')
 * // Expected: to respond to 'size'
 * // But:      that member is 0, which is not callable
 */
export const respondTo: (name: PropertyKey) => Matcher = defineBuiltIn({
  name: 'respondTo',
  args: [aKey],
  match(actual, name: PropertyKey) {
    if (isConstructor(actual) && hasMethod(actual.prototype, name)) return true
    if (!hasMember(actual, name)) return mismatch('it has no member of that name')
    const member = readMember(actual, name)
    return typeof member === 'function' || mismatch(() => `that member is ${print(member)}, which is not callable`)
  },
  message: (name) => `respond to ${print(name)}`,
})
