import { type Claim, type Fact, forMessage, type Outcome, partsOf, phraseOf, reasonOf } from '../outcome/outcome'
import { guarded, nestedText, print } from '../print/print'
import { clip, escapeControls, oneLine, plural } from '../print/strings'
import { printSubject } from '../print/thrown'
import { hasOwn } from '../runtime/intrinsics'
import { originOf } from '../values/origin'
import { contextOf, withEnding } from './context'
import { listFewDifferences, listLeaves } from './differences'
import { leavesOf } from './leaves'
import { pointerFor } from './pointers'
import { surroundingsOf } from './surroundings'

const MAX_LINES = 50
/** Leaves room under 4,000 for colour codes and a runner's own prefix. */
const MAX_CHARACTERS = 3_300
const MAX_LISTED_DIFFERENCES = 25
const BOTH_WAYS = 'so this fails with or without .not'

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
  /** Left out, nothing could be judged. */
  readonly outcome?: Outcome | undefined
  readonly label?: string
  /** The assertion as the user wrote it, already coloured. */
  readonly hint?: string
  readonly facts: readonly Fact[]
}

function explanationOf(given: Outcome, actual: unknown, shown: string): Fact[] {
  const outcome = forMessage(given)
  if (outcome.facts) return [...contextOf(given), ...outcome.facts(listFewDifferences)]
  const listed = partsOf(outcome).length > 0 ? leavesOf(given, MAX_LISTED_DIFFERENCES) : undefined
  const text = listed ? listLeaves(listed, 2_200) : reasonOf(outcome)
  const context = contextOf(given, listed?.leaves)
  const said = [shown, text, ...context.map((fact) => fact.text)].join('\n')
  const around = guarded(() => surroundingsOf(listed?.leaves ?? [], actual, said))
  const fact =
    outcome.status === 'invalid'
      ? { label: 'Invalid', text: `${text}${listed || text.includes('\n') ? '\n' : ', '}${BOTH_WAYS}` }
      : { label: 'But', text }
  return [...context, fact, ...(typeof around === 'string' ? [] : around)]
}

function authorsWording(claim: Claim, actual: unknown, { status }: Outcome): string | undefined {
  return status === 'invalid' ? undefined : claim.wording?.(actual, status === 'match')
}

/** Why a subject got an unwanted verdict. `shown` is what the report prints of it anyway. Never throws. */
export function reasonsOf(
  claim: Claim,
  actual: unknown,
  outcome: Outcome,
  shown: string = printSubject(actual),
): Fact[] {
  try {
    const wording = authorsWording(claim, actual, outcome)
    const facts =
      wording === undefined
        ? explanationOf(outcome, actual, shown)
        : [...contextOf(outcome), { label: 'But', text: wording }]
    return withEnding(facts, actual)
  } catch (thrown) {
    return [{ label: 'But', text: `explaining the ${outcome.status} threw ${print(thrown)}` }]
  }
}

/** Where an error was thrown. It is empty for any other value. */
export const originFact = (error: unknown): Fact => ({ label: 'From', text: originOf(error).map(oneLine).join('\n') })

function hintsOn(claim: Claim, actual: unknown, { status }: Outcome): Fact[] {
  const pointer = pointerFor(claim, actual, status)
  return pointer ? [{ label: 'Hint', text: `the subject is ${pointer}` }] : []
}

/** Why an assertion failed, as labelled facts. An empty one is not shown. */
export function factsOf(claim: Claim, actual: unknown, outcome: Outcome, negated: boolean): Fact[] {
  const wording = authorsWording(claim, actual, outcome)
  if (wording !== undefined)
    return withEnding([{ label: '', text: wording }, ...contextOf(outcome), ...hintsOn(claim, actual, outcome)], actual)
  const isListed = outcome.status !== 'match' && guarded(() => forMessage(outcome).parts) !== undefined
  const headline = isListed ? claim.headline : undefined
  const shown = headline ? '' : printSubject(actual)
  return [
    { label: 'Expected', text: `${negated ? 'not ' : ''}to ${headline ? nestedText(headline) : phraseOf(claim)}` },
    { label: 'Received', text: shown },
    ...reasonsOf(claim, actual, outcome, shown),
    ...hintsOn(claim, actual, outcome),
  ]
}

/** The report on a call that could not be made, or a subject that cannot be used. */
export function refusal(reason: string): Report {
  return { facts: [{ label: 'Invalid', text: `${reason}\n${BOTH_WAYS}` }] }
}

/** Cuts the longest texts first, so that every fact keeps its place. */
function fit(facts: readonly Fact[], room: number, indent: number): { label: string; lines: string[] }[] {
  const blocks = facts.map(({ label, text }) => ({
    label,
    lines: text.split('\n').map((line) => clip(escapeControls(line), 1_000)),
    cut: 0,
  }))
  const sizeOf = (lines: string[]): number => lines.reduce((sum, line) => sum + line.length + indent + 1, 0)
  for (;;) {
    const all = blocks.flatMap((block) => block.lines)
    if (all.length <= MAX_LINES - blocks.length && sizeOf(all) <= room) break
    const longest = blocks.reduce((left, right) => (sizeOf(right.lines) > sizeOf(left.lines) ? right : left))
    const [only = ''] = longest.lines
    if (longest.lines.length === 1) longest.lines = [clip(only, only.length >> 1)]
    else {
      // A count of what was left out stays last.
      longest.lines.splice(longest.lines.length > 2 && longest.lines.at(-1)?.startsWith('…') ? -2 : -1, 1)
      longest.cut++
    }
  }
  return blocks.map(({ label, lines, cut }) => ({
    label,
    lines: cut ? [...lines, `… ${plural(cut, 'more line')} cut`] : lines,
  }))
}

const STACK_FRAME = /^\s*at\s/
const POSING =
  /^\s*(at\s|(Expected|Received|But|Invalid|Missing|Extra|Closest|Thrown|From|Record|Key|Ending|Members|Hint|Last value|Waited|Unused):)/

/** A line of the user's that would read as one of our labels, or to a runner as a stack frame, gets a bar. */
const asText = (line: string): string => (POSING.test(line) ? `| ${line}` : line)

function paintDiff(line: string, palette: Palette): string {
  return line.startsWith('- ') ? palette.expected(line) : line.startsWith('+ ') ? palette.received(line) : line
}

/** The one layout of a failure. */
export function render({ outcome, label, hint, facts }: Report, palette: Palette): string {
  const heading = [outcome?.limit, label && asText(clip(oneLine(label), 300)), hint].filter(Boolean).join('\n')
  const shown = facts.filter((fact) => fact.text !== '')
  const indent = Math.max(0, ...shown.map((fact) => (fact.label ? fact.label.length + 2 : 0)))
  const body = fit(shown, MAX_CHARACTERS - heading.length, indent).map(({ label, lines }) => {
    const text = lines
      .map((line, index) => (label && index === 0 ? line : paintDiff(asText(line), palette)))
      .join(`\n${' '.repeat(label ? indent : 0)}`)
    if (!label) return text
    const colour = hasOwn(COLOURS, label) ? COLOURS[label] : undefined
    return `${STACK_FRAME.test(label) ? '| ' : ''}${label}: `.padEnd(indent) + (colour ? palette[colour](text) : text)
  })
  return [heading, body.join('\n')].filter(Boolean).join('\n\n')
}
