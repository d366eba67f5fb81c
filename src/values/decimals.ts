// A decimal is an instance that has a comparing method, such as `cmp`, and whose `toString()` gives a numeral. The
// numbers of the packages big.js, decimal.js, bignumber.js, bn.js and long are like that. A decimal is recognised by
// those two traits, so that none of these libraries has to be imported.

import type { Members } from './guards'
import { isFunction, isObject } from './guards'
import { isRecord, kindOf, literalKindOf, RECORD } from './kinds'
import { keysOf } from './members'
import type { Accessor } from './state/accessor'
import { ask, callOf } from './state/accessor'
import { membersOf } from './state/state'

const COMPARING_METHODS = ['cmp', 'comparedTo', 'compareTo', 'compare']

const NUMERAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i
/** A decimal of decimal.js or bignumber.js can also be NaN or infinite. */
const NOT_FINITE = /^(NaN|-?Infinity)$/

const TEXT = callOf('toString')

function ordersItself(value: Members): boolean {
  const type = value.constructor as unknown as Members | undefined
  return COMPARING_METHODS.some((name) => isFunction(value[name])) || isFunction(type?.compare)
}

/** The text of a decimal, such as '1.5' or '1e+21'. Undefined for any other value. */
export function numeralOf(value: unknown): string | undefined {
  if (!isObject(value) || literalKindOf(value) || kindOf(value) !== RECORD || !ordersItself(value)) return undefined
  const text = ask(value, TEXT).value
  return typeof text === 'string' && (NUMERAL.test(text) || NOT_FINITE.test(text)) ? text : undefined
}

export const isDecimal = (value: unknown): value is Members => numeralOf(value) !== undefined

/**
 * Finds a number in a text, as in the '$10.50' that a `formatted` getter gives. It does not find the 2 in a unit like
 * 'm2'.
 */
const HAS_AMOUNT = /(?<![a-z\d])\d/i

/** How deep `textsIn` looks. This is enough for `{ currency: { code: 'EUR' } }`. */
const MAX_TEXT_DEPTH = 3

/**
 * A copy of a decimal's text fields, such as its currency, without the fields that hold its amount. Two decimals count
 * as close only if these copies are equal, so 10 EUR is not close to 10 USD.
 */
export function textsIn(owner: Members, depth = 0): Members {
  const texts: Members = {}
  const isWanted = (_getter: Accessor, answer: unknown): boolean =>
    typeof answer === 'string' && !HAS_AMOUNT.test(answer)
  for (const [key, member] of membersOf(owner, isWanted)) {
    if (typeof key !== 'string') continue
    if (typeof member === 'string' && !NUMERAL.test(member)) texts[key] = member
    if (!isObject(member) || !isRecord(member) || depth >= MAX_TEXT_DEPTH) continue
    const inner = textsIn(member, depth + 1)
    if (keysOf(inner).length > 0) texts[key] = inner
  }
  return texts
}
