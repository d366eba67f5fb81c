// A value that has a line of the failure to itself, and so may take several.

import { isError } from '../values/kinds'
import { guarded, print, printWrapped } from './print'
import { inRoom, oncePerMessage, roomFor } from './room'
import { clip, escapeControls, leftOut, linesOf, plural } from './strings'
import { isLongMessage, printCauses, printThrown } from './thrown'

/** A line break at the very end does not make a second line. */
export const hasSeveralLines = (value: unknown): value is string =>
  typeof value === 'string' && value.slice(0, -1).includes('\n')

const splitLines = oncePerMessage((text: string) => linesOf(text))

/** A text as lines behind a bar. If there are too many, the last ones are kept too, as output often ends with the fault. */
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

/** An error with a long message or a chain of causes is shown as if it were thrown. */
const needsLines = (value: unknown): boolean =>
  isError(value) && !(isBriefError(value) && isBriefError(value.cause) && !printCauses(value.cause))

export function printSubject(value: unknown): string {
  if (hasSeveralLines(value)) return printLines(value)
  return guarded(() => needsLines(value)) === true ? printThrown(value) : printWrapped(value)
}

/** A message is read at a glance if the expected value takes no more than this many characters. */
const AT_A_GLANCE = 120

/** For `headline`: a short expected value is worth printing beside the differences, and a long one would repeat them. */
export function unlessShort(expected: unknown, headline: string): string | undefined {
  const text = inRoom(undefined, () => print(expected))
  return text.length > AT_A_GLANCE || text.includes('…') || hasSeveralLines(expected) ? headline : undefined
}
