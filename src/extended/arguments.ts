// Checks for the arguments that several methods take. They accept whatever jest-extended would convert.

import { accepting, aValue, type Entry, isAsymmetric, isCount, isFunction } from './internals'

// biome-ignore lint/suspicious/noExplicitAny: tests that were written for jest-extended read members of an untyped parameter
export type Untyped = any

export const aList: Entry<unknown[]> = accepting('an array', (list): list is unknown[] => Array.isArray(aValue(list)))

export const aFunction: Entry<() => unknown> = accepting('a function', isFunction)

export const aCount: Entry<number> = accepting('a whole number that is not negative', isCount)

/**
 * Whether an argument can be meant as a text or a key. `undefined` cannot, as it is probably a typo. A matcher cannot
 * either, as the methods that take a text or a key would never apply it.
 */
export const isSpelledOut = (value: unknown): boolean => value !== undefined && !isAsymmetric(value)

/** Accepts an array whose every item passes a test. */
export const aListOf = (items: string, test: (item: unknown) => boolean): Entry<unknown[]> =>
  accepting(
    `an array of ${items}`,
    (list): list is unknown[] => Array.isArray(aValue(list)) && (list as unknown[]).every(test),
  )

/** Converts a value as `<` would, when the other side is a number. */
export const asNumber = (value: unknown): number | bigint => (typeof value === 'bigint' ? value : Number(value))
