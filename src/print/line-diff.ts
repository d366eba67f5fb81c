import { max, min } from '../runtime/intrinsics'
import { type Gap, gapsBetween } from './align'
import { describeCodePoints, lookAlike } from './look-alikes'
import { escapeControls, firstDifference, formatCount, head, plural } from './strings'

const CONTEXT_LINES = 2
const MAX_DIFF_LINES = 36
/** Of a long gap, each side shows this many lines. */
const MAX_SIDE_LINES = 12
const LINE_WIDTH = 140
const MAX_MISSES = 100_000
/** If texts are too unlike to align whole, this many lines from the first difference on are aligned. */
const HEAD_LINES = 200

function gapsOf(actual: readonly string[], expected: readonly string[]): { gaps: Gap[]; isWhole: boolean } {
  const isSame = (left: number, right: number): boolean => actual[left] === expected[right]
  const whole = gapsBetween(actual.length, expected.length, isSame, { misses: MAX_MISSES })
  if (whole) return { gaps: whole, isWhole: true }
  const end = actual.findIndex((line, index) => line !== expected[index]) + HEAD_LINES
  const gaps = gapsBetween(min(end, actual.length), min(end, expected.length), isSame, {
    misses: Number.POSITIVE_INFINITY,
  })
  return { gaps: gaps ?? [], isWhole: false }
}

/** A long line is cut to the part around a column. Spaces at its end are made visible. */
function showLine(mark: string, line: string, column = 0): string {
  const start = column > LINE_WIDTH - 20 && line.length > LINE_WIDTH ? column - LINE_WIDTH / 2 : 0
  const part = head(line.slice(start), LINE_WIDTH)
  const isCut = start + part.length < line.length
  const text = mark === '|' || isCut ? part : part.replace(/ +$/, (spaces) => '·'.repeat(spaces.length))
  return `${mark} ${start > 0 ? '…' : ''}${escapeControls(text)}${isCut ? '…' : ''}`
}

function showSide(mark: string, lines: readonly string[], others: readonly string[]): string[] {
  const shown = lines
    .slice(0, MAX_SIDE_LINES)
    .map((line, index) => showLine(mark, line, firstDifference(line, others[index] ?? '')))
  return lines.length > shown.length ? [...shown, `… ${plural(lines.length - shown.length, 'more line')}`] : shown
}

/** A line on the first two that look alike, if any do. */
function lookAlikeLine(got: readonly string[], wanted: readonly string[], start: number): string[] {
  const index = got.slice(0, MAX_SIDE_LINES).findIndex((line, at) => lookAlike(line, wanted[at] ?? line))
  if (index < 0) return []
  return [
    `? line ${formatCount(start + index + 1)} differs ${describeCodePoints(got[index] as string, wanted[index] as string)}`,
  ]
}

/** Where two lists of lines differ, with a little context. Each line starts with a mark, so that it stays text. */
export function lineDiff(actual: readonly string[], expected: readonly string[]): string {
  const { gaps, isWhole } = gapsOf(actual, expected)
  const lines: string[] = []
  const context = (from: number, to: number): string[] => actual.slice(from, to).map((line) => showLine('|', line))
  let shownTo = 0
  let count = 0
  for (const { actualStart, actualEnd, expectedStart, expectedEnd } of gaps) {
    const [got, wanted] = [actual.slice(actualStart, actualEnd), expected.slice(expectedStart, expectedEnd)]
    const from = max(shownTo, actualStart - CONTEXT_LINES)
    const to = min(actualEnd + CONTEXT_LINES, gaps[count + 1]?.actualStart ?? actual.length)
    const hunk = [
      ...(from > shownTo ? [`@@ line ${formatCount(from + 1)}`] : []),
      ...context(from, actualStart),
      ...showSide('-', wanted, got),
      ...showSide('+', got, wanted),
      ...lookAlikeLine(got, wanted, actualStart),
      ...context(actualEnd, to),
    ]
    if (count > 0 && lines.length + hunk.length > MAX_DIFF_LINES) break
    lines.push(...hunk)
    shownTo = to
    count++
  }
  if (!isWhole) lines.push('… and more lines differ')
  else if (count < gaps.length) lines.push(`… and ${plural(gaps.length - count, 'more place')}`)
  return gaps.length > 0 ? ['the lines differ (- expected, + received)', ...lines].join('\n') : ''
}
