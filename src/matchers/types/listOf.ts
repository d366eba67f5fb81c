import { judge, labelOf } from '../../core/check'
import { defineMatcher } from '../../core/definitions/define'
import { only } from '../../core/definitions/engine'
import type { ListOf, Member } from '../../core/protocols/member-types'
import { memberCheck } from '../../core/protocols/protocol-checks'
import { judgeParts } from '../../outcome/work'
import { isArray } from '../../runtime/intrinsics'

/**
 * In a protocol: an array whose every item is that member. An empty one matches.
 *
 * @valueOnly
 * @example
 * expect({ tags: ['a'], pups: [{ age: 1 }] }).toConformTo({ tags: listOf(String), pups: listOf({ age: Number }) })
 */
export const listOf: <const Inner extends Member>(member: Inner) => ListOf<Inner> = defineMatcher({
  name: 'listOf',
  usesEngine: true,
  args: [(member: unknown) => memberCheck(member)],
  prerequisite: only(isArray, 'only an array is a list'),
  match: (items, member) =>
    judgeParts({
      count: items.length,
      isThorough: true,
      judgeAt: (index) => judge(member, items[index]),
      pathTo: (index) => [index],
    }),
  message: (member) => `be a list of ${labelOf(member)}`,
})
