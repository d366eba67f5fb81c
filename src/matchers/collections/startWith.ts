import { slipAmong } from '../../compare/slips'
import { aValue } from '../../core/arguments'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { arg } from '../../core/definitions/entries'
import { unlessSlip, untilMismatch } from '../../core/definitions/follow-up'
import { part } from '../../core/definitions/parts'
import type { Answer, Matcher } from '../../core/matcher-types'
import { invalid, mismatch } from '../../outcome/verdict'
import { plural } from '../../print/strings'
import { isArray } from '../../runtime/intrinsics'
import { type Items, itemsOf, readAll } from '../../values/sequence'
import { bareValue, unparsedBytes } from '../common-slips'
import { equal } from '../general/equal'
import { haveSublistAt, type Pieces, searchable, sublistIn } from './bytes'
import { listSought } from './search'
import { matchAffix } from './text-affix'

/**
 * Whether the test forgot to spread a list, as in `startWith([1, 2])` on `[1, 2, 3]`. That must not pass under `.not`.
 */
function isUnspread(items: Items, expected: readonly unknown[]): boolean {
  if (expected.length !== 1 || !isArray(expected[0])) return false
  for (let index = 0; items.has(index); index++) if (isArray(items.read[index])) return false
  return true
}

function matchItems(items: Items, expected: readonly unknown[], offset: number): Answer {
  const answerAt = (step: number): Answer => {
    const index = offset + step
    return index >= 0 && items.has(index)
      ? part(index, items.read[index], equal(expected[step]))
      : mismatch(() => `it has only ${plural(items.read.length, 'item')}`)
  }
  return unlessSlip(untilMismatch(expected.length, answerAt), () =>
    isUnspread(items, expected)
      ? invalid('no item is an array (to give several items, spread the array)')
      : slipAmong(items.read, expected),
  )
}

/**
 * Matches a string that starts with the given text, or a collection that starts with the given items.
 *
 * If the subject and the one argument are both bytes, such as two Buffers, the subject has to start with those bytes.
 * An iterator is read only as far as needed, so it may be endless. To test the start of a string with a RegExp, use
 * `matchPattern`.
 *
 * @subject A string, an iterable object such as an array or a Set, or bytes.
 * @param items For a string, one string. For a collection, its first items as separate arguments, each a value or a
 * matcher.
 * @example
 * expect('Rex').toStartWith('R')
 * expect([1, 2, 3]).toStartWith(1, beGreaterThan(1))
 * expect(['git', 'push']).toStartWith('git')
 * @failing
 * expect('http://example.com').toStartWith('https:')
 * // Expected: to start with 'https:'
 * // But:      it differs at index 4: expected 'https:', got 'http:/'
 */
export const startWith: <Subject = unknown>(...items: Pieces<Subject>) => Matcher<Subject> = defineBuiltIn({
  name: 'startWith',
  args: [arg.rest(aValue)],
  prerequisite: searchable('only a string or a sequence has a start', (...expected) => expected),
  match(actual: string | Iterable<unknown>, ...expected: unknown[]) {
    if (typeof actual === 'string') return matchAffix('start', actual, expected)
    const sublist = sublistIn(actual, expected)
    return sublist ? haveSublistAt(actual, sublist, 'start') : matchItems(itemsOf(actual), expected, 0)
  },
  slips: [bareValue, unparsedBytes],
  message: (...expected) => `start with ${listSought(expected)}`,
})

/**
 * Matches a string that ends with the given text, or a collection that ends with the given items.
 *
 * If the subject and the one argument are both bytes, such as two Buffers, the subject has to end with those bytes. To
 * test the end of a string with a RegExp, use `matchPattern`.
 *
 * @subject A string, an iterable object such as an array or a Set, or bytes.
 * @param items For a string, one string. For a collection, its last items as separate arguments, each a value or a
 * matcher.
 * @example
 * expect('photo.png').toEndWith('.png')
 * expect(new Set([1, 2, 3])).toEndWith(2, 3)
 * expect(['git', 'push']).toEndWith('push')
 * @failing
 * expect('photo.jpg').toEndWith('.png')
 * // Expected: to end with '.png'
 * // But:      it differs at index 6: expected '.png', got '.jpg'
 */
export const endWith: <Subject = unknown>(...items: Pieces<Subject>) => Matcher<Subject> = defineBuiltIn({
  name: 'endWith',
  args: [arg.rest(aValue)],
  prerequisite: searchable('only a string or a sequence has an end', (...expected) => expected),
  match(actual: string | Iterable<unknown>, ...expected: unknown[]) {
    if (typeof actual === 'string') return matchAffix('end', actual, expected)
    const sublist = sublistIn(actual, expected)
    if (sublist) return haveSublistAt(actual, sublist, 'end')
    const items = itemsOf(actual)
    return matchItems(items, expected, readAll(items).length - expected.length)
  },
  slips: [bareValue, unparsedBytes],
  message: (...expected) => `end with ${listSought(expected)}`,
})
