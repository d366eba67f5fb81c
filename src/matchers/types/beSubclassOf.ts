import { aClass } from '../../core/arguments'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { only } from '../../core/definitions/engine'
import type { Class, Matcher } from '../../core/matcher-types'
import { matched, mismatch } from '../../outcome/verdict'
import { describeClass } from '../../print/contrast'
import { listSome, oneLine } from '../../print/strings'
import { type ClassLike, isConstructor, isSubclass, lineageOf } from '../../values/classes'

function describeParents(type: ClassLike): string {
  const parents = lineageOf(type.prototype).filter((name) => name !== 'Object')
  return `it extends ${listSome(parents, oneLine, ', then ') || 'no other class'}`
}

/**
 * Matches a class that extends the given class, directly or through other classes. The given class itself matches too.
 *
 * @subject A class. To check an instance, use `beKindOf`.
 * @judges a class
 * @param type A class.
 * @example
 * expect(TypeError).toBeSubclassOf(Error)
 * @failing
 * expect(TypeError).toBeSubclassOf(RangeError)
 * // Expected: to be a subclass of RangeError
 * // But:      it extends Error
 */
export const beSubclassOf: (type: Class) => Matcher = defineBuiltIn({
  name: 'beSubclassOf',
  args: [aClass],
  prerequisite: only(isConstructor, 'only a class can be a subclass (for an instance, use beKindOf)'),
  match(actual: ClassLike, type: Class) {
    const reason = (): string => describeParents(actual)
    return isSubclass(actual, type) ? matched(reason) : mismatch(reason)
  },
  message: (type) => `be a subclass of ${describeClass(type)}`,
})
