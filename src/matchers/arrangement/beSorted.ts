import { aBoolean, aCallback } from '../../core/arguments'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { arg } from '../../core/definitions/entries'
import type { ItemOf, Matcher } from '../../core/matcher-types'
import { MATCH, type Outcome, within } from '../../outcome/outcome'
import { invalid, mismatch } from '../../outcome/verdict'
import type { Steps } from '../../outcome/work'
import { print } from '../../print/print'
import { aSequence } from '../collections/sequence-subject'
import { resultOf } from '../errors/call'
import { orderOf, signIn, unordered } from '../numbers/order'
import { aSelector, type By, describeSelector, judgeSelected } from './by'

export interface SortOptions<Item = unknown, Key = Item> {
  /**
   * What to sort by: the name of a property, a path such as `'owner.age'`, or a function of the item.
   *
   * @default the item itself
   */
  readonly by?: By<Item, Key> | undefined
  /**
   * Expects the largest item first.
   *
   * @default false
   */
  readonly descending?: boolean | undefined
  /**
   * A function that orders two items, as for `Array.prototype.sort`. With `by`, it gets the values that `by` picks.
   *
   * @default the order of `beLessThan`
   */
  readonly compare?: Comparator<Key> | undefined
}

export type Comparator<Value> = { compare(left: Value, right: Value): number | bigint }['compare']

type Compare = (left: unknown, right: unknown) => unknown

/**
 * Calls the user's `compare`, and returns its number. If it throws or returns something else, the result is an invalid
 * outcome.
 */
function* orderBy(compare: Compare, left: unknown, right: unknown): Steps<number | Outcome> {
  const call = yield* resultOf(() => compare(left, right), 'compare')
  if ('status' in call) return call
  return signIn(call.value) ?? invalid(() => `compare returned ${print(call.value)} instead of a number`)
}

function* judgeOrder(values: ArrayLike<unknown>, isDescending: boolean, compare: Compare | undefined): Steps {
  if (!compare && values.length > 0 && orderOf(values[0], values[0]) === undefined)
    return within(unordered(values[0], values[0]), [0])
  let outcome = MATCH
  // Keep going after a pair that is out of order. A later pair that cannot be compared makes the verdict invalid.
  for (let index = 1; index < values.length; index++) {
    const [left, right] = [values[index - 1], values[index]]
    const order = compare ? yield* orderBy(compare, left, right) : (orderOf(left, right) ?? unordered(right, left))
    if (typeof order !== 'number') return within(order, [index])
    if (outcome !== MATCH || (isDescending ? order >= 0 : order <= 0)) continue
    outcome = within(
      mismatch(() => `${print(right)} belongs before ${print(left)} at [${index - 1}]`),
      [index],
    )
  }
  return outcome
}

/**
 * Matches a collection whose items are in ascending order. Equal neighbours are fine. The failure names the first pair
 * that is out of order.
 *
 * Numbers, strings, dates and decimals are ordered as in `beLessThan`. For other items, give the option `by` or
 * `compare`.
 *
 * @subject An array, a Set or another iterable object. Items that cannot be compared with each other fail with or
 * without `.not`.
 * @example
 * expect([1, 2, 2]).toBeSorted()
 * expect([{ age: 5 }, { age: 3 }]).toBeSorted({ by: 'age', descending: true })
 * @failing
 * expect([1, 3, 2]).toBeSorted()
 * // Expected: to be sorted
 * // But:      [2]: 2 belongs before 3 at [1]
 */
export const beSorted: <Subject = unknown, Key = ItemOf<Subject>>(
  options?: SortOptions<ItemOf<Subject>, Key>,
) => Matcher<Subject> = defineBuiltIn({
  name: 'beSorted',
  args: [arg.options({ by: aSelector, descending: aBoolean, compare: aCallback })],
  prepare: (options?: object) => [{ ...options } as SortOptions],
  prerequisite: aSequence,
  judge: (actual, { by, descending = false, compare }) =>
    judgeSelected(actual, by, (values) => judgeOrder(values, descending, compare)),
  message: ({ by, descending }) => `be sorted${describeSelector(by)}${descending ? ', descending' : ''}`,
})
