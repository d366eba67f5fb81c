// `startWith` and `endWith` on a string. An affix is a prefix or a suffix.

import type { Answer } from '../../core/matcher-types'
import { invalid, mismatch } from '../../outcome/verdict'
import { lineDiff } from '../../print/line-diff'
import { describeCodePoints, lookAlike } from '../../print/look-alikes'
import { print } from '../../print/print'
import { firstDifference, formatCount, linesOf, plural } from '../../print/strings'
import { excerpt } from '../../print/text-places'
import { withSubstrings } from './sequence-subject'

type Side = 'start' | 'end'

/** The part of a text that a prefix or a suffix is compared with, widened to whole lines. */
function linesAt(side: Side, text: string, count: number): string[] {
  return side === 'start' ? text.split('\n', count) : linesOf(text).slice(-count)
}

/**
 * A line diff between the affix and that end of the text. The affix may stop in the middle of a line, and the rest of
 * that line is not a difference.
 */
function describeLines(side: Side, text: string, affix: string): string {
  const wanted = linesOf(affix)
  const got = linesAt(side, text, wanted.length)
  const open = side === 'start' ? wanted.length - 1 : 0
  const openLine = side === 'start' ? got[open] : got.at(-wanted.length)
  const fits =
    side === 'start' ? openLine?.startsWith(wanted[open] as string) : openLine?.endsWith(wanted[open] as string)
  if (fits) wanted[open] = openLine as string
  else if (wanted[open] === '') wanted.splice(open, 1)
  // An empty last line on both sides is only the final line break, and would print as a bare bar.
  if (got.at(-1) === '' && wanted.at(-1) === '' && Math.min(got.length, wanted.length) > 1) {
    got.pop()
    wanted.pop()
  }
  return (
    lineDiff(got.join('\n'), wanted.join('\n')) || `it has no line break ${side === 'start' ? 'after' : 'before'} that`
  )
}

function describeAffixMismatch(side: Side, text: string, affix: string): string {
  if (affix.includes('\n')) return describeLines(side, text, affix)
  if (affix.length > text.length) return `it has only ${plural(text.length, 'character')}`
  const offset = side === 'start' ? 0 : text.length - affix.length
  const found = text.slice(offset, offset + affix.length)
  const index = firstDifference(found, affix)
  const difference = lookAlike(found, affix)
    ? `it differs ${describeCodePoints(found, affix, offset)}`
    : `it differs at index ${formatCount(offset + index)}: expected ${excerpt(affix, index)}, got ${excerpt(found, index)}`
  const elsewhere = side === 'start' ? text.indexOf(affix) : text.lastIndexOf(affix)
  if (elsewhere < 0) return difference
  const rest = side === 'start' ? text.slice(0, elsewhere) : text.slice(elsewhere + affix.length)
  const where = side === 'start' ? 'comes after' : 'is followed by'
  return rest.trim() === ''
    ? `${print(affix)} ${where} ${print(rest)}`
    : `${difference}\nit has ${print(affix)} at index ${formatCount(elsewhere)}`
}

export function matchAffix(side: Side, text: string, pieces: readonly unknown[]): Answer {
  if (pieces.length > 1) return invalid('a string is compared with one prefix or suffix, not with several')
  const anchored = ({ source, flags }: RegExp): string => {
    const body = source.includes('|') ? `(?:${source})` : source
    const pattern = side === 'start' ? `^${body.replace(/^\^/, '')}` : `${body.replace(/(?<!\\)\$$/, '')}$`
    return `matchPattern(/${pattern}/${flags})`
  }
  const test = ([affix = '']: readonly string[]): Answer =>
    (side === 'start' ? text.startsWith(affix) : text.endsWith(affix)) ||
    mismatch(() => linesOf(describeAffixMismatch(side, text, affix)))
  return withSubstrings(pieces, test, anchored)
}
