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
 * Matches a class that is the given one or extends it. A subject that is no class is invalid.
 *
 * @example
 * expect(TypeError).toBeSubclassOf(Error)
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
