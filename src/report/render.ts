import type { Fact, Outcome } from '../outcome/outcome'
import { clip, escapeControls, linesOf, oneLine, plural } from '../print/strings'
import { hasOwn } from '../runtime/intrinsics'
import { type Budget, currentBudget, leftOutNote } from './budget'

export const BOTH_WAYS = 'so this fails with or without .not'

export interface Palette {
  expected(text: string): string
  received(text: string): string
  dim(text: string): string
}

export const NO_COLOURS: Palette = { expected: String, received: String, dim: String }

const COLOURS: Record<string, keyof Palette> = {
  Expected: 'expected',
  Missing: 'expected',
  Received: 'received',
  Extra: 'received',
  Thrown: 'received',
}

export interface Report {
  /** It is missing if the matcher never ran, as after a bad argument. */
  readonly outcome?: Outcome | undefined
  readonly label?: string
  /** The assertion as the user wrote it, already coloured. */
  readonly hint?: string
  readonly facts: readonly Fact[]
  /** Set if any value or list in the facts was shortened. */
  readonly hasLeftOut?: boolean
}

/** The report on a call that could not be made, or a subject that cannot be used. */
export function refusal(reason: string): Report {
  return { facts: [{ label: 'Invalid', text: `${reason}\n${BOTH_WAYS}` }] }
}

interface Block {
  readonly label: string
  lines: string[]
  /** How many of its lines were dropped. */
  cut: number
}

/**
 * Cuts lines from a message that is too long even at the lowest detail, as with many long facts from a user's matcher.
 * The longest block is cut first, so every fact keeps at least a line. Returns whether it cut anything.
 */
function cutToFit(blocks: readonly Block[], budget: Budget, indent: number): boolean {
  const sizeOf = ({ lines }: Block): number => lines.reduce((sum, line) => sum + line.length + indent + 1, 0)
  const isTooLong = (): boolean =>
    blocks.reduce((sum, { lines, cut }) => sum + lines.length + Math.sign(cut), 0) > budget.lines ||
    blocks.reduce((sum, block) => sum + sizeOf(block), 0) > budget.characters
  const wasTooLong = isTooLong()
  while (isTooLong()) {
    const longest = blocks.reduce((left, right) => (sizeOf(right) > sizeOf(left) ? right : left))
    const { lines } = longest
    const widest = lines.reduce((left, right) => (right.length > left.length ? right : left))
    if (lines.length === 1 || widest.length > budget.characters / 3)
      lines[lines.indexOf(widest)] = clip(widest, widest.length >> 1)
    else {
      // If the block ends with a line such as "… 3 more", keep that line, and cut those before it.
      const kept = lines.length > 2 && lines.at(-1)?.startsWith('…') ? 1 : 0
      const count = Math.ceil(lines.length / 100)
      longest.cut += lines.splice(-count - kept, count).length
    }
  }
  return wasTooLong
}

const STACK_FRAME = /^\s*at\s/
const POSING =
  /^\s*(at\s|(Expected|Received|But|Invalid|Missing|Extra|Closest|Thrown|From|Record|Key|Ending|Members|Hint|Last value|Waited|Timers|Unused):)/

/** Puts `|` before a line of the user's text that looks like one of our labels, or like a stack frame. */
const asText = (line: string): string => (POSING.test(line) ? `| ${line}` : line)

function paintDiff(line: string, palette: Palette): string {
  return line.startsWith('- ') ? palette.expected(line) : line.startsWith('+ ') ? palette.received(line) : line
}

/** Extra characters on top of the facts' budget, for the heading and for labels that are longer than usual. */
const SPARE_CHARACTERS = 200

/** Lays out a failure as text. Every failure message goes through here. */
export function render({ outcome, label, hint, facts, hasLeftOut }: Report, palette: Palette): string {
  const heading = [outcome?.limit, label && asText(clip(oneLine(label), 300)), hint].filter(Boolean).join('\n')
  const blocks = facts
    .filter(({ text }) => text !== '')
    .map(({ label, text }): Block => ({ label, lines: linesOf(text).map(escapeControls), cut: 0 }))
  const indent = Math.max(0, ...blocks.map((block) => (block.label ? block.label.length + 2 : 0)))
  const { lines: maxLines, characters } = currentBudget()
  const budget = { lines: maxLines, characters: characters + SPARE_CHARACTERS - heading.length }
  const isShortened = cutToFit(blocks, budget, indent) || hasLeftOut
  const body = blocks.map(({ label, lines: kept, cut }) => {
    const lines = cut ? [...kept, `… ${plural(cut, 'more line')} cut`] : kept
    const text = lines
      .map((line, index) => (label && index === 0 ? line : paintDiff(asText(line), palette)))
      .join(`\n${' '.repeat(label ? indent : 0)}`)
    if (!label) return text
    const colour = hasOwn(COLOURS, label) ? COLOURS[label] : undefined
    return `${STACK_FRAME.test(label) ? '| ' : ''}${label}: `.padEnd(indent) + (colour ? palette[colour](text) : text)
  })
  if (isShortened) body.push(leftOutNote())
  return [heading, body.join('\n')].filter(Boolean).join('\n\n')
}
