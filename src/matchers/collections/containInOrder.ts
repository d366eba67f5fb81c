import { slipAmong } from '../../compare/slips'
import { aBoolean, aList, anIterable } from '../../core/arguments'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { arg } from '../../core/definitions/entries'
import type { Matcher } from '../../core/matcher-types'
import { comparison } from '../../core/nesting'
import { Matches } from '../../outcome/matches'
import { Faults, MATCH, MISMATCH, type Outcome, reasonOf } from '../../outcome/outcome'
import { askAgain } from '../../outcome/pauses'
import { currentRun } from '../../outcome/run'
import { matched, mismatch } from '../../outcome/verdict'
import type { Steps } from '../../outcome/work'
import { nearestPassage } from '../../print/passage'
import { print } from '../../print/print'
import { formatCount, linesOf } from '../../print/strings'
import { excerpt } from '../../print/text-places'
import { once } from '../../runtime/once'
import { type Items, itemsOf } from '../../values/sequence'
import { bareValue, unparsedBytes } from '../common-slips'
import { findAdjacent } from './adjacent'
import { containText } from './contain'
import { describeClosest, nearestItem } from './search'
import { describeItems, type Piece, textOrSequence, withSubstrings } from './sequence-subject'

function notFound(expected: readonly unknown[], next: number, place: string, remark = (): string => ''): Outcome {
  return mismatch(() =>
    linesOf(
      `${print(expected[next])} is not found${next > 0 ? ` after ${print(expected[next - 1])} at ${place}` : ''}${remark()}`,
    ),
  )
}

function textInOrder(text: string, substrings: readonly string[]): Outcome {
  let start = 0
  let end = 0
  for (const [next, substring] of substrings.entries()) {
    const index = text.indexOf(substring, end)
    if (index < 0) {
      const remark = (): string =>
        text.includes(substring)
          ? `; it comes earlier, at index ${formatCount(text.indexOf(substring))}`
          : nearestPassage(text, substring)
      return notFound(substrings, next, `index ${start}`, remark)
    }
    start = index
    end = index + substring.length
  }
  return matched(() => `the last is found at index ${formatCount(start)}: ${excerpt(text, start)}`)
}

/**
 * Extra words for an item that was not found in order: where it is instead, or else which later item is closest to it.
 */
function remarkOn(items: Items, wanted: unknown, from: number): Outcome {
  const nearest = nearestItem(items.read, wanted, from)
  if (nearest?.outcome.status === 'match') return mismatch(`; it comes earlier, at [${nearest.item}]`)
  return { status: 'mismatch', reason: () => describeClosest(nearest) }
}

/**
 * Looks for the expected items in order, with two cursors into `expected`. `sure` advances only when an item matches.
 * `hopeful` also advances when an item cannot be judged. If only `hopeful` gets to the end, the verdict is invalid.
 */
function* itemsInOrder(items: Items, expected: readonly unknown[]): Steps {
  const walk = comparison()
  const [unjudged, matches] = [new Faults(), new Matches()]
  let sure = 0
  let hopeful = 0
  let lastIndex = 0
  for (let index = 0; sure < expected.length && items.has(index); index++) {
    const outcome = yield walk.attempt(items.read[index], expected[sure])
    if (hopeful < expected.length) {
      const ahead = hopeful === sure ? outcome : yield walk.attempt(items.read[index], expected[hopeful])
      if (ahead.status !== 'mismatch') {
        unjudged.add(ahead, [index])
        hopeful++
        lastIndex = index
      }
    }
    if (outcome.status !== 'match') continue
    matches.addAt(outcome, [index], items.read[index])
    sure++
  }
  if (sure === expected.length) return matches.explain(MATCH)
  if (hopeful === expected.length) return unjudged.none()
  const run = currentRun()
  const from = hopeful > 0 ? lastIndex + 1 : 0
  const remark = once(() => askAgain(run, () => remarkOn(items, expected[hopeful], from)) ?? MISMATCH)
  return slipAmong(items.read, expected) ?? notFound(expected, hopeful, `[${lastIndex}]`, () => reasonOf(remark()))
}

export interface InOrderOptions {
  /**
   * Allows nothing between the expected items or substrings.
   *
   * @default false
   */
  readonly adjacent?: boolean | undefined
}

/**
 * Matches a collection that has these items in this order, or a string that has these substrings in this order. Other
 * items or text may come between them. The substrings may not overlap.
 *
 * @subject A string, or an iterable object such as an array or a Set.
 * @param items An array or another iterable object of the expected items or substrings. An item may be a matcher.
 * @example
 * expect(['open', 'read', 'close']).toContainInOrder(['open', 'close'])
 * expect('GET /dogs 200').toContainInOrder(['GET', '200'])
 * @failing
 * expect(['open', 'read', 'close']).toContainInOrder(['open', 'close'], { adjacent: true })
 * // Expected: to contain ['open', 'close'] in that order, with no gaps
 * // But:      the first is at [0]; then [1] is 'read', where 'close' belongs
 */
export const containInOrder: <Subject = unknown>(
  items: Iterable<Piece<Subject>> & object,
  options?: InOrderOptions,
) => Matcher<Subject> = defineBuiltIn({
  name: 'containInOrder',
  args: [anIterable, arg.options({ adjacent: aBoolean })],
  prepare: (items: unknown, options?: InOrderOptions) => [aList(items), options?.adjacent === true],
  prerequisite: textOrSequence('only a string or a sequence contains things in order'),
  judge(actual, expected, isAdjacent) {
    if (typeof actual !== 'string') return (isAdjacent ? findAdjacent : itemsInOrder)(itemsOf(actual), expected)
    return withSubstrings(expected, (substrings) =>
      isAdjacent ? containText(actual, [substrings.join('')]) : textInOrder(actual, substrings),
    )
  },
  slips: [bareValue, unparsedBytes],
  message: (expected, isAdjacent) =>
    `contain ${describeItems(expected)} in that order${isAdjacent ? ', with no gaps' : ''}`,
})
