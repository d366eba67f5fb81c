import { AllowedPlace, type Places } from '../../compare/allowances/paths'
import type { Place } from '../../compare/place'
import { isArray, NativeMap, NativeSet } from '../../runtime/intrinsics'
import { isAsymmetric, isObject, type Members } from '../../values/guards'
import { kindOf } from '../../values/kinds'
import { isMatchable, matchableOf } from '../../values/members'
import { ask } from '../../values/reading'

/** Past this many members the search gives up, and calls no path unused. */
const MAX_MEMBERS = 500_000

function membersOf(value: Members): (readonly [key: unknown, member: unknown])[] {
  if (isMatchable(value)) {
    const shown = matchableOf(value)
    return isObject(shown) && shown !== value ? membersOf(shown) : []
  }
  const { items, isUnordered, entries, keys, readings } = kindOf(value)
  const answers = (readings?.(value) ?? [])
    .filter(({ isGetter }) => isGetter)
    .map((getter) => [getter.name, ask(value, getter).value] as const)
  return [
    ...Array.from(items?.(value) ?? [], (item, index) => [isUnordered ? undefined : index, item] as const),
    ...(entries?.(value) ?? []),
    ...(keys?.(value) ?? []).map((key) => [key, value[key]] as const),
    ...answers,
  ]
}

/** The paths that lead to nothing in any of the values, and so are likely to be misspelt. Only a report asks. */
export function unusedPaths({ rules, root }: Places, values: readonly unknown[]): string[] {
  const unused = new NativeSet(rules)
  const seen = new NativeMap<Place, Set<unknown>>()
  const queue = values.map((value): readonly [unknown, Place] => [value, root])
  for (const [value, place] of queue) {
    if (unused.size === 0 || queue.length > MAX_MEMBERS) return []
    if (!(place instanceof AllowedPlace)) continue
    for (const rule of place.reached) if (rule.allows === 'anything' || isArray(value)) unused.delete(rule)
    const visited = seen.get(place) ?? new NativeSet()
    if (!isObject(value) || isAsymmetric(value) || visited.has(value)) continue
    seen.set(place, visited.add(value))
    for (const [key, member] of membersOf(value)) queue.push([member, place.at(key)])
  }
  return [...unused].map(({ text }) => text)
}
