import { defineBuiltIn } from '../../core/definitions/built-in'
import { only } from '../../core/definitions/engine'
import { anyValue } from '../../core/definitions/entries'
import { allParts, part } from '../../core/definitions/parts'
import { toMatcher } from '../../core/matcher'
import type { ListOf, Member } from '../../core/protocols/member-types'
import { memberCheck } from '../../core/protocols/protocol-checks'
import { print } from '../../print/print'
import { isArray } from '../../runtime/intrinsics'

/**
 * In a protocol: an array whose every item is that member. An empty one matches.
 *
 * @valueOnly
 * @example
 * expect({ tags: ['a'], pups: [{ age: 1 }] }).toConformTo({ tags: listOf(String), pups: listOf({ age: Number }) })
 */
export const listOf: <const Inner extends Member>(member: Inner) => ListOf<Inner> = defineBuiltIn({
  name: 'listOf',
  args: [anyValue],
  prepare: (member: unknown) => [toMatcher(memberCheck(member))],
  prerequisite: only(isArray, 'only an array is a list'),
  match: (items: unknown[], member) => allParts(Array.from(items, (item, index) => part(index, item, member))),
  message: (member) => `be a list of ${print(member)}`,
})
