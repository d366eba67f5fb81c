import type { Comparer } from '../../compare/comparer'
import { orSlip, slipAmong } from '../../compare/slips'
import { only, type Prerequisite } from '../../core/definitions/engine'
import type { Anything, Expected, IfGeneric, ItemOf } from '../../core/matcher-types'
import { comparison } from '../../core/nesting'
import { invalid, type Verdict } from '../../outcome/verdict'
import type { Work } from '../../outcome/work'
import { print } from '../../print/print'
import { isWordingFailure } from '../../print/room'
import { formatCount } from '../../print/strings'
import { isRegExp, isSequence } from '../../values/guards'
import { allItemsOf } from '../../values/sequence'

/**
 * What a matcher may look for when it is called as a function, as in `startWith('R')`. The compiler infers the
 * subject's type from this argument, and that types `name` in `startWith('R').and((name) => …)`. The inference is wrong
 * when the sought item is itself a list, so this type also accepts any value.
 */
export type Piece<Subject> = PieceOf<Subject> | Anything

/**
 * A substring of a string, or an expected item of a sequence. A method such as `expect(x).toStartWith(…)` knows the
 * type of its subject, so it takes only this type, and not the wider `Piece`.
 */
export type PieceOf<Subject> =
  | (unknown extends Subject
      ? Expected<Subject>
      : [NonNullable<Subject>] extends [never]
        ? Expected<unknown>
        : NonNullable<Subject> extends string
          ? string
          : Expected<ItemOf<Subject>>)
  | IfGeneric<Subject, Anything>

/**
 * The prerequisite of matchers that check a sequence. The compile-time checks of `nimble-matchers/strict` are generated
 * from the tag below.
 *
 * @judges a sequence
 */
export const aSequence: Prerequisite<Iterable<unknown>> = only(
  isSequence,
  'only a sequence (an array, a Set, a Map or another iterable object) has items',
)

/**
 * The prerequisite of matchers that check a string or a sequence. The compile-time checks of `nimble-matchers/strict`
 * are generated from the tag below.
 *
 * @judges a string or a sequence
 */
export function textOrSequence(reason: string): Prerequisite<string | Iterable<unknown>> {
  return only((actual) => typeof actual === 'string' || isSequence(actual), reason)
}

/** For a subject that is a string: calls `test` with the arguments. It is invalid if any of them is not a string. */
export function withSubstrings<Result>(
  pieces: readonly unknown[],
  test: (substrings: readonly string[]) => Result,
  patternAdvice = (pattern: RegExp): string => `matchPattern(${print(pattern)})`,
): Result | Verdict {
  const stray = pieces.findIndex((piece) => typeof piece !== 'string')
  if (stray < 0) return test(pieces as string[])
  const piece = pieces[stray]
  const advice = (): string => (isRegExp(piece) ? `; to test it with a RegExp, write ${patternAdvice(piece)}` : '')
  return invalid(() => `a string can only be searched for strings, and ${print(piece)} is not one${advice()}`)
}

/**
 * Prints a list of expected items. A failure shows as many as fit. In a matcher's printed name, a long list is only
 * counted.
 */
export function describeItems(items: readonly unknown[]): string {
  if (isWordingFailure()) return print(items)
  const text = items.length <= 10 ? print(items) : undefined
  return text !== undefined && text.length <= 120
    ? text
    : items.length === 1
      ? `[${print(items[0])}]`
      : `these ${formatCount(items.length)} items`
}

/**
 * Compares a whole sequence with a list. A mismatch becomes invalid if the list holds a likely mistake, such as a bare
 * RegExp.
 */
export function againstList(
  actual: Iterable<unknown>,
  expected: readonly unknown[],
  compareAll: (comparer: Comparer, items: ArrayLike<unknown>, expected: readonly unknown[]) => Work,
): Work {
  const items = allItemsOf(actual)
  return orSlip(compareAll(comparison(), items, expected), () => slipAmong(items, expected))
}
