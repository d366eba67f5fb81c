import { judge } from '../../core/check'
import { followUp } from '../../core/definitions/follow-up'
import type { Answer } from '../../core/matcher-types'
import { checkFor } from '../../core/nesting'
import { nearestItem } from '../../matchers/collections/search'
import type { Outcome } from '../../outcome/outcome'
import { MATCH, refined } from '../../outcome/outcome'
import type { Ending } from '../../outcome/pauses'
import { askAgain } from '../../outcome/pauses'
import { Run } from '../../outcome/run'
import { matched, mismatch } from '../../outcome/verdict'
import { finish } from '../../outcome/work'
import { print, printPath } from '../../print/print'
import { isPastRoom, noteLeftOut, roomFor } from '../../print/room'
import { leftOut, linesOf } from '../../print/strings'
import { differencesOf } from '../../report/differences'
import type { NearMiss } from '../../report/explain/closest'
import type { AsymmetricMatcher } from '../../values/guards'
import type { Arguments } from './call-log'

export const countCalls = (count: number): string => `${count.toLocaleString('en')} call${count === 1 ? '' : 's'}`

export function printArguments(args: Arguments): string {
  const shown = args.slice(0, roomFor('fields', 8)).map((argument) => print(argument))
  const text = `${shown.join(', ')}${args.length > shown.length ? ', …' : ''}`
  const length = roomFor('sentence', 240)
  if (args.length > shown.length || text.length > length) noteLeftOut()
  return `(${text.length > length ? `${text.slice(0, length)}…` : text})`
}

/** Lists as many calls as there is room for, centred on the call at index `around`. */
export function excerptOf(count: number, around: number, lineAt: (index: number) => string): string[] {
  const most = roomFor('lines', 8)
  const start = Math.max(0, Math.min(around - Math.floor(most / 2), count - most))
  const lines: string[] = []
  let end = start
  for (let length = 0; end < Math.min(count, start + most) && !isPastRoom(length); end++) {
    lines.push(lineAt(end))
    length += (lines.at(-1) as string).length
  }
  if (lines.length < count) noteLeftOut()
  const omitted = (calls: number): string[] => (calls > 0 ? [`… ${countCalls(calls)}`] : [])
  return [...omitted(start), ...lines, ...omitted(count - end)]
}

export function printEnding(ending: Ending | undefined): string {
  return ending ? `${ending.ending} ${print(ending.value)}` : 'has not ended'
}

/** With `endings`, each call is followed by how it ended. */
export function listCalls(
  calls: readonly Arguments[],
  around = 0,
  endings?: readonly (Ending | undefined)[],
): string[] {
  const lineAt = (index: number): string =>
    `[${index}] ${printArguments(calls[index] as Arguments)}${endings ? ` ${printEnding(endings[index])}` : ''}`
  return excerptOf(calls.length, around, lineAt)
}

/** The first call that matches, or else the closest one. Undefined if a matcher among the arguments is async. */
export function closestCall(
  calls: readonly Arguments[],
  expected: Arguments | AsymmetricMatcher,
): NearMiss | undefined {
  let nearest: NearMiss | undefined
  const search = (): Outcome => {
    nearest = nearestItem(calls, expected)
    // A matcher for the whole list, such as `haveSizeOf(2)`, gives no way to pick a closest call. So the first is
    // shown.
    if (!nearest && calls.length > 0) nearest = { item: 0, outcome: finish(judge(checkFor(expected), calls[0])) }
    return MATCH
  }
  return askAgain(new Run(), search) && nearest
}

/** The differences of an outcome, a line each. `root` is what their paths start from. */
export function listFaults(outcome: Outcome, root = 'arguments'): string[] {
  if (outcome.status === 'match') return []
  const differences = differencesOf(outcome, roomFor('lines', 6))
  const lines = differences.flatMap(({ path, message }) => linesOf(`${root}${printPath(path)}: ${message}`))
  const more = (refined(outcome).count ?? 1) - differences.length
  return more > 0 ? [...lines, leftOut(more, 'difference')] : lines
}

/** Gives the answer of a search a new reason, which speaks of calls. An invalid answer keeps its own reason. */
export const reworded = (search: Answer, reason: (isMatch: boolean) => string[]): Answer =>
  followUp(search, (status) => {
    if (status === 'invalid') return undefined
    return status === 'match' ? matched(() => reason(true)) : mismatch(() => reason(false))
  })
