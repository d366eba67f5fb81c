// A record holds what one copy of the package makes of the table of calls and subjects.
//
// As a file it has the subjects on its first line. Each further line has a call, its label, the label of a nameless
// matcher that is worded with its phrase, and one letter for its verdict on each subject.
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { CALLS, LABELLED_CALLS } from './calls.mjs'
import { SUBJECTS } from './subjects.mjs'

const LETTERS = { match: 'M', mismatch: '.', invalid: '?' }
const VERDICTS = Object.fromEntries(Object.entries(LETTERS).map(([verdict, letter]) => [letter, verdict]))

const textOf = (call) => String(call).replace('(m) =>', '').replace(/\s+/g, ' ').replace(/\bm\./g, '').trim()

/** Undefined if the release lacks a name or refuses an argument. */
function attempt(action) {
  try {
    return action()
  } catch {
    return undefined
  }
}

async function verdictsOf(m, call) {
  const takesTime = /^(resolveTo|rejectWith|sendValues|complete)\b/.test(textOf(call))
  const letters = []
  for (const makeSubject of Object.values(SUBJECTS)) {
    const { status } = await (takesTime ? m.evaluateAsync : m.evaluate)(makeSubject(), call(m))
    letters.push(LETTERS[status])
  }
  return letters.join('')
}

/** The text of the record of `m`, which is the main entry of some release. */
export async function recordOf(m) {
  const lines = [Object.keys(SUBJECTS)]
  for (const call of [...CALLS, ...LABELLED_CALLS]) {
    const label = attempt(() => String(call(m)))
    const hasVerdicts = label !== undefined && CALLS.includes(call)
    const worded = () => String(m.defineMatcher({ match: () => true, message: () => m.phrase(call(m)) })())
    const phrase = hasVerdicts && m.phrase ? worded() : undefined
    // Before `phrase` and `print` were exported, a label would only say that its message threw.
    const needsLaterName = /\b(phrase|print)\(/.test(textOf(call)) && !m.phrase
    const labels = [needsLaterName ? undefined : label, phrase].map((text) => JSON.stringify(text) ?? '')
    lines.push([textOf(call), ...labels, hasVerdicts ? await verdictsOf(m, call) : ''])
  }
  return `${lines.map((cells) => cells.join('\t')).join('\n')}\n`
}

export const pathOfRecord = (version) => fileURLToPath(new URL(`records/${version}.tsv`, import.meta.url))

export const readRecord = (version) => readFileSync(pathOfRecord(version), 'utf8')

/** Every result in a record, in one order for all releases. `value` is undefined where the release refused the call. */
export function resultsIn(record) {
  const [subjects, ...rows] = record
    .split('\n')
    .filter(Boolean)
    .map((line) => line.split('\t'))
  return rows.flatMap(([call, label, phrase, letters]) => [
    { call, on: 'label', value: label || undefined },
    { call, on: 'phrase', value: phrase || undefined },
    ...subjects.map((subject, index) => ({ call, on: subject, value: VERDICTS[letters[index]] })),
  ])
}
