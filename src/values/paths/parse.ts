// Parses the paths that all matchers accept, such as `lines[0].sku`, `lines.0.sku` and `headers['x.y']`.

import { min } from '../../runtime/intrinsics'

export interface Step {
  readonly key: string
  /**
   * Set if the step is `*`, `[*]` or `**` without quotes. Each matcher decides whether it treats those as wildcards.
   */
  readonly isWildcard: boolean
  readonly isBracketed: boolean
  /** The index in the path's text at which the step starts, after any dot. */
  readonly start: number
  readonly end: number
}

export interface Path {
  readonly text: string
  readonly steps: readonly Step[]
}

const NAME = /[^.[]*/y
const BRACKET = /\[(?:(-?\d+(?:\.\d+)?|\*)|'((?:[^'\\]|\\.)*)'|"((?:[^"\\]|\\.)*)")\]/y
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' }

const unescaped = (quoted: string): string =>
  quoted.replace(/\\(u[\da-f]{4}|.)/gi, (_escape, code: string) =>
    code.length > 1 ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code),
  )

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index
  return pattern.exec(text)
}

function nameStep(text: string, start: number, end: number): Step {
  const key = text.slice(start, end)
  return { key, isWildcard: key === '*' || key === '**', isBracketed: false, start, end }
}

/**
 * Parses the text up to the next dot, such as `lines[0]`. If a bracket holds neither an index nor a quoted key, as in
 * `a[b]`, the whole text is one key.
 */
function segmentAt(text: string, start: number): Step[] {
  let end = start + (matchAt(NAME, text, start) as RegExpExecArray)[0].length
  const steps = end > start || text[end] !== '[' ? [nameStep(text, start, end)] : []
  for (let bracket = matchAt(BRACKET, text, end); bracket; bracket = matchAt(BRACKET, text, end)) {
    const [written, bare, single, double] = bracket
    const key = bare ?? unescaped(single ?? double ?? '')
    steps.push({ key, isWildcard: bare === '*', isBracketed: true, start: end, end: end + written.length })
    end += written.length
  }
  if (end === text.length || text[end] === '.') return steps
  const dot = text.indexOf('.', start)
  return [nameStep(text, start, dot < 0 ? text.length : dot)]
}

/** Never throws, since any text can be a key. Two dots in a row, or a dot at either end, give an empty key. */
export function parsePath(text: string): Path {
  const steps: Step[] = []
  for (let start = 0; start <= text.length; start = (steps.at(-1) as Step).end + 1) {
    for (const step of segmentAt(text, start)) steps.push(step)
  }
  return { text, steps }
}

/** A key can itself contain dots, as 'a.b.c' does. At most this many steps are joined when we look for such a key. */
const MAX_STEPS_IN_KEY = 16

/** A key that the path may mean next, and the index of the step that follows it. */
export type Spelling = readonly [key: string, next: number]

/** The keys that a path may mean at one step, best guess first. For 'a[0]' the literal key 'a[0]' comes before 'a'. */
export function spellingsAt(path: Path, index: number): Spelling[] {
  const { text, steps } = path
  const step = steps[index] as Step
  // Brackets right after a name, as in `a[0]`, can only mean the key inside them. At the start or after a dot, as in
  // `a.[0]`, they may also mean a key that includes the brackets: '[0]'.
  if (step.isBracketed && index > 0 && text[step.start - 1] !== '.') return [[step.key, index + 1]]
  const spellings: Spelling[] = []
  const written = (next: number): Spelling => [text.slice(step.start, (steps[next - 1] as Step).end), next]
  const last = min(steps.length, index + MAX_STEPS_IN_KEY)
  const hasBrackets = step.isBracketed || steps[index + 1]?.isBracketed === true
  for (let next = index + 1; next <= last; next++) if (!steps[next]?.isBracketed) spellings.push(written(next))
  for (let next = last - 1; next > index + 1; next--) if (steps[next]?.isBracketed) spellings.push(written(next))
  if (hasBrackets) spellings.push([step.key, index + 1])
  // Our failures print paths with a leading dot, and users copy them. So also try the path without that dot.
  return index === 0 && text.startsWith('.') ? [...spellings, ...spellingsAt(path, 1)] : spellings
}
