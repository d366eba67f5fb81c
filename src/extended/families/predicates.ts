import { type Answer, invalid, type Matcher, matched, mismatch, print } from '../../index'
import { aFunction, type Untyped } from '../arguments'
import { defineBuiltIn, isFunction, isObject, isThenable, nameOfCallback, only } from '../internals'
import { RETURNED_PROMISE, satisfyWith } from '../satisfy'

/**
 * A predicate as jest-extended takes it. It may return any truthy or falsy value, and also gets the index and the list.
 */
export type LoosePredicate<Item> = (item: Item, ...rest: Untyped[]) => unknown

/**
 * Applies the predicate through the list's own `every` or `some`. If `stopAt` is true, it stops at the first item with
 * a truthy result. If `stopAt` is false, it stops at the first with a falsy one.
 */
function search(items: unknown[], predicate: LoosePredicate<unknown>, stopAt: boolean): Answer {
  let last: { item: unknown; index: unknown; result: unknown } | undefined
  const ask = (item: unknown, index: unknown, ...rest: unknown[]): unknown => {
    last = { item, index, result: predicate(item, index, ...rest) }
    return isThenable(last.result) ? stopAt : last.result
  }
  const hasStopped = stopAt ? items.some(ask) : !items.every(ask)
  if (!hasStopped) return !stopAt || mismatch(items.length === 0 ? 'it is empty' : 'no item does')
  const { item, index, result } = last ?? {}
  if (isThenable(result)) return invalid(RETURNED_PROMISE)
  const reason = (): string => `for ${print(item)} at [${print(index)}] it returned ${print(result)}`
  return stopAt ? matched(reason) : mismatch(reason)
}

/** Passes for a value for which the predicate returns something truthy. */
export const toSatisfy: <Value = Untyped>(predicate: (value: Value) => unknown) => Matcher = satisfyWith(() =>
  invalid('the predicate returned undefined'),
)

/** Passes for an array whose every item satisfies the predicate. */
export const toSatisfyAll: <Item = Untyped>(predicate: LoosePredicate<Item>) => Matcher = defineBuiltIn({
  name: 'toSatisfyAll',
  args: [aFunction],
  prerequisite: only(
    (actual): actual is unknown[] => isObject(actual) && isFunction(actual.every),
    'only an array has items here; for another iterable, use toAllPass',
  ),
  match: (items: unknown[], predicate: LoosePredicate<Untyped>) => search(items, predicate, false),
  message: (predicate) => `have every item satisfy ${nameOfCallback(predicate)}`,
})

/** Passes for an array with an item that satisfies the predicate. */
export const toSatisfyAny: <Item = Untyped>(predicate: LoosePredicate<Item>) => Matcher = defineBuiltIn({
  name: 'toSatisfyAny',
  args: [aFunction],
  prerequisite: only(
    Array.isArray,
    'only an array has items here; for another iterable, use toContainElementSatisfying',
  ),
  match: (items: unknown[], predicate: LoosePredicate<Untyped>) => search(items, predicate, true),
  message: (predicate) => `have some item satisfy ${nameOfCallback(predicate)}`,
})
