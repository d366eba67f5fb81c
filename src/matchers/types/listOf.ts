import { defineBuiltIn } from '../../core/definitions/built-in'
import { anySubject } from '../../core/definitions/engine'
import { anyValue } from '../../core/definitions/entries'
import type { ListOf, Member } from '../../core/protocols/member-types'
import { exactly, listCheck, memberCheck } from '../../core/protocols/protocol-checks'
import { isWordingFailure } from '../../print/room'

/**
 * Matches an array in which every item fits one description. An empty array matches. It is mostly used inside
 * `conformTo`.
 *
 * @subject An array.
 * @param member What each item has to be: a class such as `String`, a matcher, a literal value, an object that
 * describes each property as in `conformTo`, a protocol from `defineProtocol`, or a schema of a library such as Zod.
 * @valueOnly This matcher has no method on `expect(…)`. Import it, and nest it or apply it with `toMeet`.
 * @example
 * expect(['new', 'sale']).toMeet(listOf(String))
 * expect({ pups: [{ age: 1 }] }).toConformTo({ pups: listOf({ age: Number }) })
 * @failing
 * expect(['new', 7]).toMeet(listOf(String))
 * // Expected: to be a list of String
 * // But:      [1]: expected to be a kind of String, got 7: it is a number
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
      // Outside a failure it must print as `listOf([class String])`, since users' snapshots hold that name.
      label: () => (isWordingFailure() ? listCheck(member) : check).label(),
      exact: () => ({ ...check, test: listCheck(exactly(member)).test }),
    },
  }),
})
