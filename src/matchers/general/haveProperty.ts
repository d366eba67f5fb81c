import { OPTIONAL_AS_VALUE } from '../../compare/unequal'
import { aKey, anExpected } from '../../core/arguments'
import { type Check, labelOf } from '../../core/check'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anyValue } from '../../core/definitions/entries'
import type { Matcher } from '../../core/matcher-types'
import { judgeMember } from '../../core/nesting'
import { optional } from '../../core/protocols/protocol'
import { locatedAt } from '../../outcome/matches'
import { MATCH, within } from '../../outcome/outcome'
import { isNamed } from '../../outcome/run'
import { andThen, type Work } from '../../outcome/work'
import { print } from '../../print/print'
import { hasIdentity, isOptional } from '../../values/guards'
import { hasMember } from '../../values/members'
import { lookUp } from '../../values/paths/look-up'
import { type Path, parsePath } from '../../values/paths/parse'
import { absent, required } from './absent'
import { isAnyDepth, judgeAtAnyDepth } from './wildcard-search'

function judgeMemberAt(actual: unknown, name: PropertyKey, expected: Check | undefined): Work {
  const member = lookUp(actual, name)
  if (member.status !== 'found')
    return within(absent(member, required(expected && (() => labelOf(expected)))), member.path)
  const work = expected ? judgeMember(expected, member.value, name, { isNamedMember: isNamed(actual) }) : MATCH
  return andThen(work, (outcome) => locatedAt(outcome, member.path, member.value))
}

/** The path of a name that searches at any depth. A key that is spelt so is still that key. */
function searchIn(name: PropertyKey, actual?: unknown): Path | undefined {
  const path = typeof name === 'string' && name.includes('**') && !hasMember(actual, name) ? parsePath(name) : undefined
  return path?.steps.some((_step, index) => isAnyDepth(path, index)) ? path : undefined
}

/**
 * Matches a value with that member, its own or inherited, or with that entry. A name that is no key is a path. In it `**`
 * is any number of steps, and it matches if some member there does.
 *
 * @valueOnly
 * @example
 * expect({ owners: [{ id: 7 }] }).toMeet(haveProperty('owners[0].id', beGreaterThan(0)))
 * expect({ owners: [{ id: 7 }] }).not.toMeet(haveProperty('**.password'))
 */
export const haveProperty: (name: PropertyKey, expected?: unknown) => Matcher = defineBuiltIn({
  name: 'haveProperty',
  args: [aKey, optional(anyValue)],
  prepare: (name: PropertyKey, ...rest: unknown[]) => [name, rest.map(anExpected)[0]],
  judge(actual, name, expected) {
    if (isOptional(expected?.literal?.value)) return OPTIONAL_AS_VALUE
    const search = searchIn(name, actual)
    return search ? judgeAtAnyDepth(actual, search, expected) : judgeMemberAt(actual, name, expected)
  },
  plainParts: (name, expected) =>
    expected?.literal && !hasIdentity(expected.literal.value) && !searchIn(name)
      ? { value: { [name]: expected.literal.value }, isPartial: true }
      : undefined,
  message: (name, expected) => `have the property ${print(name)}${expected ? `: ${labelOf(expected)}` : ''}`,
})
