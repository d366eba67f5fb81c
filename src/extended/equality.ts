// These methods compare values as `equal` does, except for errors. Two errors are compared by the runner, since tests
// that were written for jest-extended rely on that. Jest, for example, ignores an error's own properties.

import type { Answer } from '../index'
import { print } from '../index'
import type { Work } from './internals'
import {
  answerFromWork,
  atPart,
  type Check,
  Choices,
  type Comparer,
  comparison,
  currentHost,
  findEach,
  findItem,
  itemsOf,
  matchUnordered,
  testersInBothOrders,
} from './internals'

function runnerCallsEqual(actual: unknown, expected: unknown): boolean {
  const host = currentHost()
  return host.equals?.(actual, expected, host.testers()) === true
}

export const startComparison = (): Comparer => comparison(runnerCallsEqual, testersInBothOrders())

const checkFor = (expected: unknown): Check => ({
  test: (actual) => compareWhole(actual, expected),
  plainParts: () => ({ value: expected }),
  phrase: () => `equal ${print(expected)}`,
  label: () => print(expected),
})

export const compareWhole = (actual: unknown, expected: unknown): Work => startComparison().compare(actual, expected)

/**
 * Makes a list of allowed values, of which a value has to equal one. Pass `isForList` if many values will be checked
 * against the list. A failure then names each value that is not allowed.
 */
export const choicesOf = (choices: readonly unknown[], { isForList = false } = {}): Choices =>
  new Choices(choices, isForList, startComparison)

/** Whether some item equals the sought value. */
export const findEqualItem = (items: readonly unknown[], sought: unknown): Work =>
  findItem(itemsOf(items), checkFor(sought))

/** Whether each sought value equals some item. One item may serve several of them. */
export const findEachItem = (items: readonly unknown[], sought: readonly unknown[]): Work =>
  findEach(itemsOf(items), sought, { comparison: startComparison, checkFor })

/** Whether some item equals one of the sought values. */
export function findAnyItem(items: readonly unknown[], sought: readonly unknown[]): Work {
  const choices = choicesOf(sought)
  return findItem(itemsOf(items), {
    test: (item) => choices.judge(item),
    phrase: () => `be one of ${print(sought)}`,
    label: () => print(sought),
  })
}

/** Whether the items and the expected values pair one to one, in any order. */
export const pairItems = (items: readonly unknown[], expected: readonly unknown[]): Work =>
  matchUnordered(startComparison(), items, expected)

/** Searches a list that was made from the subject, such as its keys. The label names that list in a failure. */
export const judgeList = (
  label: string,
  list: readonly unknown[],
  search: (list: readonly unknown[]) => Work,
): Answer => answerFromWork(() => atPart(search(list), [], list, label))
