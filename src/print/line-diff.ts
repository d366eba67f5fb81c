import { max, min } from '../runtime/intrinsics'
import { type Gap, gapsBetween } from './align'
import { describeCodePoints, lookAlike } from './look-alikes'
import { currentRoom, isWordingFailure, noteLeftOut, oncePerMessage, roomFor } from './room'
import { escapeControls, firstDifference, formatCount, head, linesOf, plural, someLines } from './strings'
import { describeTextPlace, placesOfDifference } from './text-places'

/**
 * A changed line that is longer than this gets a note with the index of each difference, since they are hard to spot.
 */
const LONG_LINE = 120
/** A failure shows all the unchanged lines of a text that has no more lines than this. */
const SHORT_TEXT = 25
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

const alignLines = oncePerMessage((actualText: string, expectedText: string) => {
  const [actual, expected] = [linesOf(actualText), linesOf(expectedText)]
  return { actual, expected, ...gapsOf(actual, expected) }
})

/** How many unchanged lines are shown on each side of a change. The more changes there are, the fewer are shown. */
function contextLines(changes: number, lineCount: number): number {
  const isShort = lineCount <= min(SHORT_TEXT, roomFor('lines', 0))
  if (isShort || currentRoom()?.isFull) return roomFor('lines', 0)
  const linesPerChange = roomFor('lines', 36) / changes
  return linesPerChange >= 14 && isWordingFailure() ? 5 : linesPerChange >= 7 ? 2 : 1
}

/** A line that is too long for the room is cut to the part around a column. Spaces at its end are made visible. */
function showLine(mark: string, line: string, column = 0): string {
  const width = max(140, roomFor('characters', 0))
  const start = column > width - 20 && line.length > width ? column - width / 2 : 0
  const part = head(line.slice(start), width)
  const isCut = start + part.length < line.length
  if (isCut || start > 0) noteLeftOut()
  const text = mark === '|' || isCut ? part : part.replace(/ +$/, (spaces) => '·'.repeat(spaces.length))
  if (line === '') return mark === '|' ? mark : `${mark} `
  return `${mark} ${start > 0 ? '…' : ''}${escapeControls(text)}${isCut ? '…' : ''}`
}

function showSide(mark: string, lines: readonly string[], others: readonly string[]): string[] {
  const showAt = (index: number): string => {
    const line = lines[index] as string
    return showLine(mark, line, firstDifference(line, others[index] ?? ''))
  }
  return someLines([...lines.keys()], showAt, 12)
}

/** In each block of changed lines, only this many pairs of lines at its start get the notes of `notesOn`. */
const MAX_NOTED_LINES = 12

/**
 * Notes on what a reader would miss in a block of changed lines: different characters that look alike, or the indexes
 * at which a long line differs.
 */
function notesOn(got: readonly string[], wanted: readonly string[], start: number): string[] {
  const notes = got.slice(0, min(wanted.length, MAX_NOTED_LINES)).flatMap((line, index) => {
    const other = wanted[index] as string
    const name = `? line ${formatCount(start + index + 1)}`
    if (lookAlike(line, other)) return `${name} differs ${describeCodePoints(line, other)}`
    if (min(line.length, other.length) <= LONG_LINE || line === other) return []
    return placesOfDifference(line, other).map((place) => `${name}, ${describeTextPlace(line, other, place)}`)
  })
  return someLines(notes, String, 3)
}

/**
 * A diff of two texts, line by line. Each line of the texts gets `-`, `+` or `|` before it, so that a runner cannot
 * take it for a stack frame.
 */
export function lineDiff(actualText: string, expectedText: string): string {
  const { actual, expected, gaps, isWhole } = alignLines(actualText, expectedText)
  const lines: string[] = []
  const context = (from: number, to: number): string[] => actual.slice(from, to).map((line) => showLine('|', line))
  const around = contextLines(gaps.length, actual.length)
  let shownTo = 0
  let count = 0
  for (const { actualStart, actualEnd, expectedStart, expectedEnd } of gaps) {
    const [got, wanted] = [actual.slice(actualStart, actualEnd), expected.slice(expectedStart, expectedEnd)]
    const from = max(shownTo, actualStart - around)
    const to = min(actualEnd + around, gaps[count + 1]?.actualStart ?? actual.length)
    const hunk = [
      ...(from > shownTo ? [`@@ line ${formatCount(from + 1)}`] : []),
      ...context(from, actualStart),
      ...showSide('-', wanted, got),
      ...showSide('+', got, wanted),
      ...notesOn(got, wanted, actualStart),
      ...context(actualEnd, to),
    ]
    if (count > 0 && lines.length + hunk.length > roomFor('lines', 36)) break
    if (from > shownTo) noteLeftOut()
    for (const line of hunk) lines.push(line)
    shownTo = to
    count++
  }
  if (shownTo < actual.length && gaps.length > 0) noteLeftOut()
  if (!isWhole) lines.push('… and more lines differ')
  else if (count < gaps.length) lines.push(`… and ${plural(gaps.length - count, 'more place')}`)
  return gaps.length > 0 ? ['the lines differ (- expected, + received)', ...lines].join('\n') : ''
}
