import { AllowedPlace, type Places } from '../../compare/allowances/paths'
import type { Place } from '../../compare/place'
import { entriesPlaceOf } from '../../compare/place'
import { oncePerMessage } from '../../print/room'
import { isArray, NativeMap, NativeSet } from '../../runtime/intrinsics'
import { isAsymmetric, isObject } from '../../values/guards'
import { kindOf } from '../../values/kinds'
import { membersOf } from '../../values/state/state'

/** The search stops after this many values, and then reports no path as unused. */
const MAX_MEMBERS = 500_000

const hasOrder = (value: unknown): boolean =>
  isArray(value) || (isObject(value) && kindOf(value).hasNamedEntries === true)

/**
 * The paths in `ignorePaths` or `ignoreOrder` that match nothing in the values, and so are probably misspelt. A failure
 * lists them.
 */
export const unusedPaths: typeof findUnusedPaths = oncePerMessage(findUnusedPaths)

function findUnusedPaths({ rules, root }: Places, values: readonly unknown[]): string[] {
  const unused = new NativeSet(rules)
  const seen = new NativeMap<Place, Set<unknown>>()
  const queue = values.map((value): readonly [unknown, Place] => [value, root])
  for (const [value, place] of queue) {
    if (unused.size === 0 || queue.length > MAX_MEMBERS) return []
    if (!(place instanceof AllowedPlace)) continue
    for (const rule of place.reached) if (rule.allows === 'anything' || hasOrder(value)) unused.delete(rule)
    const visited = seen.get(place) ?? new NativeSet()
    if (!isObject(value) || isAsymmetric(value) || visited.has(value)) continue
    seen.set(place, visited.add(value))
    for (const [key, member] of membersOf(value)) {
      // `ignoreOrder` may name a header or a query parameter, so its value is treated as a list.
      const isNamedEntry = typeof key === 'string' && kindOf(value).hasNamedEntries
      queue.push([isNamedEntry ? [member] : member, entriesPlaceOf(value, place).at(key)])
    }
  }
  return [...unused].map(({ text }) => text)
}
