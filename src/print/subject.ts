// Prints a value that follows a heading of its own in a failure, such as the subject after `Received:`. Unlike other
// values, it may take several lines.

import { isError } from '../values/kinds'
import { guarded, print, printWrapped } from './print'
import { inRoom, oncePerMessage, roomFor } from './room'
import { clip, escapeControls, leftOut, linesOf, plural } from './strings'
import { isLongMessage, printCauses, printThrown } from './thrown'

/** A line break at the very end does not make a second line. */
export const hasSeveralLines = (value: unknown): value is string =>
  typeof value === 'string' && value.slice(0, -1).includes('\n')

const splitLines = oncePerMessage((text: string) => linesOf(text))

/**
 * Prints a text with `|` before each line. If it is too long, lines from the middle are left out. The end is kept,
 * because a program's output often says in its last lines what went wrong.
 */
export function printLines(text: string): string {
  const all = splitLines(text)
  const endsWithBreak = all.at(-1) === ''
  const count = all.length - Number(endsWithBreak)
  const most = roomFor('lines', 12)
  const show = (from: number, to: number): string[] =>
    all.slice(from, to).map((line) => `| ${escapeControls(clip(line, roomFor('characters', 160)))}`.trimEnd())
  const last = Math.floor(most / 3)
  const lines =
    count <= most
      ? show(0, count)
      : [...show(0, most - last), leftOut(count - most, 'line'), ...show(count - last, count)]
  return [`a text of ${plural(count, 'line')}${endsWithBreak ? ', with a line break at the end' : ''}`, ...lines].join(
    '\n',
  )
}

const isBriefError = (error: unknown): boolean => !isError(error) || !isLongMessage(String(error.message))

/** Whether an error needs several lines, because it has a long message or a chain of causes. */
const needsLines = (value: unknown): boolean =>
  isError(value) && !(isBriefError(value) && isBriefError(value.cause) && !printCauses(value.cause))

export function printSubject(value: unknown): string {
  if (hasSeveralLines(value)) return printLines(value)
  return guarded(() => needsLines(value)) === true ? printThrown(value) : printWrapped(value)
}

/** An expected value that prints in up to this many characters counts as short. */
const AT_A_GLANCE = 120

/**
 * A helper for a matcher's `headline` option, a short phrase such as "equal the expected value" that is shown above the
 * list of differences. For a long expected value it returns the headline, since printing the value there would repeat
 * what the differences show. For a short value it returns undefined, and the value is printed.
 */
export function unlessShort(expected: unknown, headline: string): string | undefined {
  const text = inRoom(undefined, () => print(expected))
  return text.length > AT_A_GLANCE || text.includes('…') || hasSeveralLines(expected) ? headline : undefined
}
