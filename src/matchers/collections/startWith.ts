import { slipAmong } from '../../compare/slips'
import { aValue, oneOrMore } from '../../core/arguments'
import { defineMatcher } from '../../core/definitions/define'
import type { Matcher } from '../../core/matcher-types'
import { comparison } from '../../core/nesting'
import { Faults, MATCH, type Outcome } from '../../outcome/outcome'
import { invalid, mismatch } from '../../outcome/verdict'
import type { Steps } from '../../outcome/work'
import { excerpt, hiddenDifference } from '../../print/contrast'
import { print } from '../../print/print'
import { firstDifference, formatCount, linesOf, listSome, plural } from '../../print/strings'
import { isArray } from '../../runtime/intrinsics'
import { type Items, itemsOf, readAll } from '../../values/sequence'
import { type Piece, textOrSequence, withSubstrings } from './sequence-subject'

/** Compares an affix with the part of the string where it should be. */
function matchText(text: string, pieces: readonly unknown[], offsetOf: (affix: string) => number): Outcome {
  if (pieces.length > 1) return invalid('a string is compared with one prefix or suffix, not with several')
  return withSubstrings(pieces, ([affix = '']) => {
    if (affix.length > text.length) return mismatch(() => `it has only ${plural(text.length, 'character')}`)
    const offset = offsetOf(affix)
    if (text.startsWith(affix, offset)) return MATCH
    return mismatch(() => {
      if (affix.includes('\n')) return linesOf(hiddenDifference(text.slice(offset, offset + affix.length), affix))
      const index = firstDifference(text.slice(offset), affix)
      return `it differs at index ${formatCount(offset + index)}: expected ${excerpt(affix, index)}, got ${excerpt(text.slice(offset, offset + affix.length), index)}`
    })
  })
}

/** `startWith([1, 2])` on `[1, 2, 3]` is a slip, which must not pass under `.not`. */
function isUnspread(items: Items, expected: readonly unknown[]): boolean {
  if (expected.length !== 1 || !isArray(expected[0])) return false
  for (let index = 0; items.has(index); index++) if (isArray(items.read[index])) return false
  return true
}

function* matchItems(items: Items, expected: readonly unknown[], offset: number): Steps {
  const faults = new Faults()
  const walk = comparison()
  for (let index = offset; index < offset + expected.length; index++) {
    if (index < 0 || !items.has(index)) {
      faults.add(mismatch(() => `it has only ${plural(items.read.length, 'item')}`))
      break
    }
    const outcome = yield walk.compare(items.read[index], expected[index - offset])
    faults.add(outcome, [index])
    if (outcome.status === 'mismatch') break
  }
  const outcome = faults.all()
  if (outcome.status !== 'mismatch') return outcome
  if (!isUnspread(items, expected)) return slipAmong(items.read, expected) ?? outcome
  return invalid('no item is an array (to give several items, spread the array)')
}

/**
 * Matches a string with that one prefix, or a sequence whose first items match in order.
 * It reads no further than it must, so an endless iterator is fine.
 *
 * @example
 * expect('Rex').toStartWith('R')
 * expect([1, 2, 3]).toStartWith(1, beGreaterThan(1))
 */
export const startWith: <Subject = unknown>(...items: Piece<Subject>[]) => Matcher<Subject> = defineMatcher({
  name: 'startWith',
  usesEngine: true,
  args: [oneOrMore(aValue)],
  prerequisite: textOrSequence('only a string or a sequence has a start'),
  match: (actual, expected) =>
    typeof actual === 'string' ? matchText(actual, expected, () => 0) : matchItems(itemsOf(actual), expected, 0),
  message: (expected) => `start with ${listSome(expected, print)}`,
})

/**
 * Matches a string with that one suffix, or a sequence whose last items match in order.
 *
 * @example
 * expect('photo.png').toEndWith('.png')
 * expect(new Set([1, 2, 3])).toEndWith(2, 3)
 */
export const endWith: <Subject = unknown>(...items: Piece<Subject>[]) => Matcher<Subject> = defineMatcher({
  name: 'endWith',
  usesEngine: true,
  args: [oneOrMore(aValue)],
  prerequisite: textOrSequence('only a string or a sequence has an end'),
  match(actual, expected) {
    if (typeof actual === 'string') return matchText(actual, expected, (suffix) => actual.length - suffix.length)
    const items = itemsOf(actual)
    return matchItems(items, expected, readAll(items).length - expected.length)
  },
  message: (expected) => `end with ${listSome(expected, print)}`,
})
