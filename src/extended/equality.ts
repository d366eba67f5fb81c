// Values are compared by `equal`, but for errors. Tests that were written for jest-extended lean on what the runner lets
// two errors differ in, such as their own fields under Jest.

import { type Matcher, print } from '../index'
import {
  type Check,
  Choices,
  type Comparer,
  comparison,
  currentHost,
  findEach,
  findItem,
  inline,
  inlineTest,
  itemsOf,
  matchUnordered,
} from './internals'

function runnerCallsEqual(actual: unknown, expected: unknown): boolean {
  const host = currentHost()
  return host.equals?.(actual, expected, host.testers()) === true
}

export const startComparison = (): Comparer => comparison(runnerCallsEqual)

const checkFor = (expected: unknown): Check => ({
  test: (actual) => startComparison().compare(actual, expected),
  phrase: () => `equal ${print(expected)}`,
  label: () => print(expected),
})

export const equalTo = (expected: unknown): Matcher => inline(checkFor(expected))

/** With `isForList` it is asked about many values, and names each that is none of the choices. */
export const oneOf = (choices: readonly unknown[], { isForList = false } = {}): Matcher =>
  new Choices(choices, isForList, startComparison).condition

/** For a list in which each of these is some item. One item may serve several. */
export const includingEach = (sought: readonly unknown[]): Matcher =>
  inlineTest((items: unknown[]) => findEach(itemsOf(items), sought, { comparison: startComparison, checkFor }))

/** For a list of these and no others, one to one. */
export const inAnyOrder = (expected: readonly unknown[]): Matcher =>
  inlineTest((items: unknown[]) => matchUnordered(startComparison(), items, expected))

/** For a list with such an item. */
export const including = (sought: unknown): Matcher =>
  inlineTest((items: unknown[]) => findItem(itemsOf(items), checkFor(sought)))

/** For a list with an item that is one of these. */
export const includingSome = (choices: readonly unknown[]): Matcher => including(oneOf(choices))
