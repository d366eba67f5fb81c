import { evaluate } from '../../core/apply'
import { followUp } from '../../core/definitions/follow-up'
import type { Answer } from '../../core/matcher-types'
import { closestIndex } from '../../matchers/collections/search'
import type { Ending } from '../../outcome/pauses'
import { matched, mismatch } from '../../outcome/verdict'
import { print, printPath } from '../../print/print'
import type { Difference } from '../../report/differences'
import type { AsymmetricMatcher } from '../../values/guards'
import type { Arguments } from './call-log'

const MAX_LISTED_CALLS = 8
const MAX_LISTED_ARGUMENTS = 8
const MAX_LISTED_FAULTS = 6

export const countCalls = (count: number): string => `${count.toLocaleString('en')} call${count === 1 ? '' : 's'}`

export function printArguments(args: Arguments): string {
  const shown = args.slice(0, MAX_LISTED_ARGUMENTS).map((argument) => print(argument))
  const text = `${shown.join(', ')}${args.length > shown.length ? ', …' : ''}`
  return `(${text.length > 240 ? `${text.slice(0, 240)}…` : text})`
}

/** Some lines of a long list, around the one that matters. */
export function excerptOf(count: number, around: number, lineAt: (index: number) => string): string[] {
  const start = Math.max(0, Math.min(around - MAX_LISTED_CALLS / 2, count - MAX_LISTED_CALLS))
  const end = Math.min(count, start + MAX_LISTED_CALLS)
  const omitted = (calls: number): string[] => (calls > 0 ? [`… ${countCalls(calls)}`] : [])
  return [
    ...omitted(start),
    ...Array.from({ length: end - start }, (_, step) => lineAt(start + step)),
    ...omitted(count - end),
  ]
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

export interface Closest {
  readonly index: number
  /** Empty if the call matches. */
  readonly differences: readonly Difference[]
}

/** Undefined if the condition takes time. */
export function differencesNow(actual: unknown, condition: unknown): readonly Difference[] | undefined {
  try {
    return evaluate<unknown>(actual, condition).differences
  } catch {
    return undefined
  }
}

/** The first call that matches, or else the one that differs least. */
export function closestCall(calls: readonly Arguments[], expected: Arguments | AsymmetricMatcher): Closest | undefined {
  const index = closestIndex(calls, expected)
  const differences = index === undefined ? undefined : differencesNow(calls[index], expected)
  return differences && { index: index as number, differences }
}

/** `root` is what the paths start from. */
export function listFaults(differences: readonly Difference[], root = 'arguments'): string[] {
  const lines = differences
    .slice(0, MAX_LISTED_FAULTS)
    .flatMap(({ path, message }) => `${root}${printPath(path)}: ${message}`.split('\n'))
  const more = differences.length - MAX_LISTED_FAULTS
  return more > 0 ? [...lines, `… and ${more} more`] : lines
}

/** The verdict of a search among calls, told in the words of mocks. An invalid one keeps its own reason. */
export const reworded = (search: Answer, reason: (isMatch: boolean) => string[]): Answer =>
  followUp(search, (status) => {
    if (status === 'invalid') return undefined
    return status === 'match' ? matched(() => reason(true)) : mismatch(() => reason(false))
  })
