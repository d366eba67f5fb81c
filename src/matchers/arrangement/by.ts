import { aValue, type Entry, entry, reject } from '../../core/arguments'
import { nameOfCallback } from '../../core/callbacks'
import type { IfGeneric } from '../../core/matcher-types'
import { type Outcome, threw, within } from '../../outcome/outcome'
import { invalid } from '../../outcome/verdict'
import type { Steps, Work } from '../../outcome/work'
import { print } from '../../print/print'
import { isFunction, isPropertyKey } from '../../values/guards'
import { lookUp } from '../../values/paths/look-up'
import { allItemsOf } from '../../values/sequence'
import { isCallable, resultOf } from '../errors/call'
import type { Transform } from '../logic/map'

/** The `by` option: a key to read from each item, or a function that gives the value to use for an item. */
export type By<Item, Result = unknown> = KeyIn<Item> | Transform<Item, Result>

/** A key or a path of the item type. It is any key if that type is unknown. */
export type KeyIn<Item> = (unknown extends Item ? PropertyKey : KeyOrPath<Item>) | IfGeneric<Item, PropertyKey>

type KeyOrPath<Item> = Item extends unknown
  ? keyof Item | `${keyof Item & string}${'.' | '['}${string}` | `[${string}`
  : never

export type Selector = PropertyKey | ((item: unknown) => unknown)

export const aSelector: Entry<Selector> = entry((value) =>
  isPropertyKey(value) || isCallable(aValue(value)) ? (value as Selector) : reject('a key or a function', value),
)

export const describeSelector = (by: Selector | undefined): string =>
  by === undefined ? '' : ` by ${isFunction(by) ? nameOfCallback(by, 'by') : print(by)}`

/** Reads the key or path from one item. If that fails, it returns an outcome that says why. */
function memberOf(item: unknown, key: PropertyKey): { value: unknown } | Outcome {
  const member = lookUp(item, key)
  if (member.status === 'threw') return threw(member.value)
  return member.status === 'found' ? member : invalid(() => `${print(item)} has no member ${print(key)}`)
}

/** Applies `by` to each item, and calls `judgeAll` with the results. It is invalid if `by` fails for any item. */
export function* judgeSelected(
  sequence: Iterable<unknown>,
  by: Selector | undefined,
  judgeAll: (values: ArrayLike<unknown>) => Work,
): Steps {
  const items = allItemsOf(sequence)
  if (by === undefined) return judgeAll(items)
  const values: unknown[] = []
  for (let index = 0; index < items.length; index++) {
    const item = items[index]
    const selected = isFunction(by) ? yield* resultOf(() => by(item), 'the function given as by') : memberOf(item, by)
    if (!('value' in selected)) return within(selected, [index])
    values.push(selected.value)
  }
  return judgeAll(values)
}
