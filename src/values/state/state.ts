// Reads the state of an object that its properties do not show. Equality, `change`, printing and paths all use this.

import { codeOf, haveSameClass } from '../classes'
import { isObject, type Members } from '../guards'
import { type Kind, kindOf } from '../kinds'
import { isMatchable, matchableOf } from '../members'
import { type Accessor, ask, MATCHABLE, type Reply } from './accessor'

/** The getters and methods that show an object's state. If its class has `[matchable]()`, that is the only one. */
export const accessorsOf = (value: Members, kind: Kind = kindOf(value)): readonly Accessor[] =>
  isMatchable(value) ? [MATCHABLE] : (kind.accessors?.(value) ?? [])

/**
 * The value to compare for an accessor's result. A getter may return a new closure each time, so a function is
 * represented by its name and source.
 */
export function stateIn({ form, value }: Reply): unknown {
  if (form === 'nothing') return undefined
  return form === 'function' ? codeOf(value) : value
}

/**
 * Whether a getter returns a new instance of its own class on each call, as `money.negated` would. Takes two of its
 * results.
 */
export const isDerived = (owner: Members, first: unknown, second: unknown): boolean =>
  isObject(first) && first !== second && haveSameClass(owner, first)

/**
 * Everything that an object holds, as `[key, value]` pairs. The key is undefined for an item of a Set. A getter is left
 * out if `isWanted` returns false for it.
 */
export function membersOf(
  value: Members,
  isWanted: (getter: Accessor, answer: unknown) => boolean = () => true,
): (readonly [key: unknown, member: unknown])[] {
  if (isMatchable(value)) {
    const shown = matchableOf(value)
    return isObject(shown) && shown !== value ? membersOf(shown) : []
  }
  const kind = kindOf(value)
  const { isUnordered, hasNamedEntries, entries, keys } = kind
  const items = Array.from(kind.items?.(value) ?? [])
  const answers = accessorsOf(value, kind)
    .filter(({ isGetter }) => isGetter)
    .map((getter) => [getter, ask(value, getter).value] as const)
    .filter(([getter, answer]) => isWanted(getter, answer))
  return [
    ...(hasNamedEntries ? (items as [string, unknown][]) : []),
    ...items.map((item, index) => [isUnordered ? undefined : index, item] as const),
    ...(entries?.(value) ?? []),
    ...(keys?.(value) ?? []).map((key) => [key, value[key]] as const),
    ...answers.map(([{ name }, answer]) => [name, answer] as const),
  ]
}
