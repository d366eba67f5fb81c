import { defineBuiltIn } from '../../core/definitions/built-in'
import { anySubject } from '../../core/definitions/engine'
import { anyValue } from '../../core/definitions/entries'
import type { ListOf, Member } from '../../core/protocols/member-types'
import { exactly, listCheck, memberCheck } from '../../core/protocols/protocol-checks'
import { isWordingFailure } from '../../print/room'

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
  prepare: (member: unknown) => [memberCheck(member)],
  prerequisite: anySubject,
  judge: (actual, member) => listCheck(member).test(actual),
  message: (member) => listCheck(member).phrase(),
  extend: (check, member) => ({
    check: {
      ...check,
      // A label has to stay `listOf([class String])`, as it can be in a snapshot.
      label: () => (isWordingFailure() ? listCheck(member) : check).label(),
      exact: () => ({ ...check, test: listCheck(exactly(member)).test }),
    },
  }),
})
