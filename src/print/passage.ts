// When a text lacks a substring, this finds the passage that is most like it. It cuts the substring into a few pieces,
// called probes, and scores each position at which a probe occurs.

import { max, min } from '../runtime/intrinsics'
import { hiddenDifference } from './contrast'
import { oncePerMessage } from './room'
import { firstDifference, formatCount, quote } from './strings'

const PROBES = 8
/** Limits on the work: how many occurrences of one probe are scored, and how many characters are compared in total. */
const MAX_OCCURRENCES = 2_000
const MAX_COMPARED = 2_000_000
/** A passage may be this many characters longer or shorter than what is sought. */
const SLACK = 8

interface Passage {
  readonly start: number
  readonly end: number
  /** How many of its characters agree. */
  readonly score: number
}

/**
 * The indexes at which the passage may start, judging by where each probe (a short piece of `sought`) occurs in the
 * text. The indexes from the probes that occur least often come first.
 */
function likelyStarts(text: string, sought: string): Set<number> {
  const size = max(2, Math.floor(sought.length / PROBES))
  const found: number[][] = []
  for (let offset = 0; offset + size <= sought.length; offset += size) {
    const probe = sought.slice(offset, offset + size)
    const starts: number[] = []
    for (let at = text.indexOf(probe); at >= 0 && starts.length < MAX_OCCURRENCES; at = text.indexOf(probe, at + 1))
      starts.push(max(0, at - offset))
    found.push(starts)
  }
  return new Set(found.sort((left, right) => left.length - right.length).flat())
}

/**
 * Scores the passage at `start` in two ways, and keeps the better: as having some wrong letters, or as having one
 * stretch inserted or removed.
 */
function passageAt(text: string, sought: string, start: number): Passage {
  let score = 0
  for (let index = 0; index < sought.length; index++) if (text[start + index] === sought[index]) score++
  let best = { start, end: start + sought.length, score }
  const prefix = firstDifference(sought, text.slice(start, start + sought.length))
  for (let end = best.end - SLACK; end <= start + sought.length + SLACK; end++) {
    let suffix = 0
    while (
      prefix + suffix < min(sought.length, end - start) &&
      text[end - suffix - 1] === sought[sought.length - suffix - 1]
    )
      suffix++
    if (suffix > 1 && prefix + suffix > best.score) best = { start, end, score: prefix + suffix }
  }
  return best
}

function findPassage(text: string, sought: string): Passage | undefined {
  let best: Passage | undefined
  for (const start of [...likelyStarts(text, sought)].slice(0, MAX_COMPARED / sought.length + 1)) {
    const passage = passageAt(text, sought, start)
    if (passage.score > (best?.score ?? sought.length / 2)) best = passage
  }
  return best
}

/**
 * The text in lower case. If that changes its length, as for 'İ', the text is kept as it is, so that indexes stay
 * right.
 */
function folded(text: string): string {
  const lower = text.toLowerCase()
  return lower.length === text.length ? lower : text
}

const findPassageInAnyCase = oncePerMessage((text: string, sought: string) => findPassage(folded(text), folded(sought)))

function placeIn(text: string, index: number): string {
  let line = 1
  for (let at = text.indexOf('\n'); at >= 0 && at < index; at = text.indexOf('\n', at + 1)) line++
  return text.includes('\n') ? `on line ${formatCount(line)}` : `at index ${formatCount(index)}`
}

/** A line for a failure that shows the passage most like the missing substring. It is '' if no passage is close. */
export function nearestPassage(text: string, sought: string): string {
  const found = findPassageInAnyCase(text, sought)
  if (!found || (found.start === 0 && found.end >= text.length && !text.includes('\n'))) return ''
  const passage = text.slice(found.start, found.end)
  const difference = hiddenDifference(passage, sought)
  return `\nthe nearest passage is ${placeIn(text, found.start)}: ${quote(passage)}${difference && `\n${difference}`}`
}
