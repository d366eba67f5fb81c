import { aKey, anExpected, anInspector } from '../../core/arguments'
import { judge, labelOf } from '../../core/check'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anyValue } from '../../core/definitions/entries'
import type {
  Anything,
  AsyncInspector,
  Expected,
  IfGeneric,
  Matcher,
  OrUnknown,
  Settled,
} from '../../core/matcher-types'
import { judgeMember } from '../../core/nesting'
import { optional } from '../../core/protocols/protocol'
import { phraseOf } from '../../outcome/outcome'
import { invalid } from '../../outcome/verdict'
import type { Steps } from '../../outcome/work'
import { atPart } from '../../outcome/work'
import { print, printKey } from '../../print/print'
import type { AsymmetricMatcher } from '../../values/guards'
import { hasMember, readMember } from '../../values/members'

type Literal = string | number | boolean | bigint | symbol | null | undefined

/**
 * The values that the members of a union type have under a key, such as `'ok' | 'error'`. It is any value if the
 * subject's type is unknown.
 */
export type TagOf<Subject, Key extends PropertyKey> =
  | AsymmetricMatcher
  | IfGeneric<Subject, Literal>
  | IfGeneric<Key, Literal>
  | (unknown extends OrUnknown<Subject extends { [_ in Key]: infer Tag } ? Tag : never>
      ? Literal | Anything
      : Subject extends { [_ in Key]: infer Tag }
        ? Tag
        : never)

/** The member of the union `Subject` whose property `Key` has the value `Tag`. */
export type CaseOf<Subject, Key extends PropertyKey, Tag> = Tag extends AsymmetricMatcher
  ? Subject
  : [Extract<Subject, { [_ in Key]: unknown }>] extends [never]
    ? { [_ in Key]: Tag } & Record<string, unknown>
    : Subject extends { [_ in Key]: infer Own }
      ? Tag extends Own
        ? Subject
        : never
      : never

/**
 * Matches one case of a discriminated union: an object whose property `key` has the value `tag`.
 *
 * @subject A value that has the property `key`.
 * @judges a value that is no promise
 * @param key The name of the property that tells the cases apart, such as `'kind'`.
 * @param tag The value that this property has to have, or a matcher for it.
 * @param then A further check of the whole subject, which runs only if the tag matches. Give a matcher, or a function
 * that makes its own assertions. In TypeScript that function gets the narrowed type.
 * @example
 * expect({ kind: 'circle', radius: 2 }).toBeCase('kind', 'circle', (circle) => {
 *   expect(circle.radius).toBe(2)
 * })
 * @failing
 * expect({ kind: 'square', side: 2 }).toBeCase('kind', 'circle')
 * // Expected: to be the case kind: 'circle'
 * // But:      .kind: expected 'circle', got 'square'
 */
export const beCase: <
  Subject = unknown,
  Key extends PropertyKey = PropertyKey,
  const Tag extends TagOf<Settled<Subject>, Key> = TagOf<Settled<Subject>, Key>,
>(
  key: Key,
  tag: Tag,
  then?: Expected<CaseOf<Settled<Subject>, Key, Tag>> | AsyncInspector<CaseOf<Settled<Subject>, Key, Tag>>,
) => Matcher<Subject, Tag extends AsymmetricMatcher ? unknown : CaseOf<Subject, Key, Tag>> = defineBuiltIn({
  name: 'beCase',
  args: [aKey, anyValue, optional(anyValue)],
  prepare: (key: PropertyKey, tag: unknown, ...rest: [then?: unknown]) => [
    key,
    anExpected(tag),
    rest.map(anInspector)[0],
  ],
  *judge(actual, key, tag, then): Steps {
    if (!hasMember(actual, key)) return invalid(() => `it has no member ${print(key)} to tell its case by`)
    const found = readMember(actual, key)
    const outcome = yield atPart(judgeMember(tag, found, key), [key], found)
    // The callback's parameter has the type of this case, so call it only if the tag matched.
    return outcome.status === 'match' && then ? judge(then, actual) : outcome
  },
  message: (key, tag, then) => `be the case ${printKey(key)}: ${labelOf(tag)}${then ? ` and ${phraseOf(then)}` : ''}`,
})
