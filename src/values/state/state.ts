import { codeOf, haveSameClass } from '../classes'
import { isObject, type Members } from '../guards'
import { type Kind, kindOf } from '../kinds'
import { isMatchable, matchableOf } from '../members'
import { type Accessor, ask, MATCHABLE, type Reply } from './accessor'

// What state an object has beyond its fields. Equality, `change`, printing and paths all ask here.

/** The getters and methods that tell an object's state. `[matchable]()` takes the place of them all. */
export const accessorsOf = (value: Members, kind: Kind = kindOf(value)): readonly Accessor[] =>
  isMatchable(value) ? [MATCHABLE] : (kind.accessors?.(value) ?? [])

/** What a reply tells of the state. A getter may make a new closure each time, so a function tells its name and source. */
export function stateIn({ form, value }: Reply): unknown {
  if (form === 'nothing') return undefined
  return form === 'function' ? codeOf(value) : value
}

/** Whether two answers of a getter are new instances of its owner's class, as those of `negated` are. */
export const isDerived = (owner: Members, first: unknown, second: unknown): boolean =>
  isObject(first) && first !== second && haveSameClass(owner, first)

/** All that an object holds, by key. The key is undefined for an item of a Set. `isWanted` may leave a getter's answer out. */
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
