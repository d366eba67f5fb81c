// The arguments that several families take. Whatever jest-extended would coerce is accepted.

import { accepting, aValue, type Entry, isAsymmetric, isCount, isFunction } from './internals'

// biome-ignore lint/suspicious/noExplicitAny: tests that were written for jest-extended read members of an untyped parameter
export type Untyped = any

export const aList: Entry<unknown[]> = accepting('an array', (list): list is unknown[] => Array.isArray(aValue(list)))

export const aFunction: Entry<() => unknown> = accepting('a function', isFunction)

export const aCount: Entry<number> = accepting('a whole number that is not negative', isCount)

/** Whether a value can be meant as a text or a key. As either, `undefined` is a typo and a matcher is never applied. */
export const isSpelledOut = (value: unknown): boolean => value !== undefined && !isAsymmetric(value)

/** An entry for a list whose every item passes a test. */
export const aListOf = (items: string, test: (item: unknown) => boolean): Entry<unknown[]> =>
  accepting(
    `an array of ${items}`,
    (list): list is unknown[] => Array.isArray(aValue(list)) && (list as unknown[]).every(test),
  )

/** A value as `<` takes it beside a number. */
export const asNumber = (value: unknown): number | bigint => (typeof value === 'bigint' ? value : Number(value))
