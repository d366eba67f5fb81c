import { evaluate } from '../../core/apply'
import { followUp } from '../../core/definitions/follow-up'
import type { Answer } from '../../core/matcher-types'
import { equal } from '../../matchers/general/equal'
import { matched, mismatch } from '../../outcome/verdict'
import { print } from '../../print/print'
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

export const listCalls = (calls: readonly Arguments[], around = 0): string[] =>
  excerptOf(calls.length, around, (index) => `[${index}] ${printArguments(calls[index] as Arguments)}`)

export interface Closest {
  readonly index: number
  /** Empty if the call matches. */
  readonly differences: readonly Difference[]
}

/** A fault deep inside an argument leaves more in common than one in a whole argument. */
const distanceOf = ({ differences }: Closest): number =>
  differences.reduce((sum, { path }) => sum + 4 ** -path.length, 0)

/** The first call that matches, or else the one that differs least. Undefined if the expected arguments take time. */
export function closestCall(calls: readonly Arguments[], expected: Arguments | AsymmetricMatcher): Closest | undefined {
  const matcher = equal<unknown>(expected)
  let closest: Closest | undefined
  for (let index = 0; index < calls.length && closest?.differences.length !== 0; index++) {
    try {
      const { status, differences } = evaluate<unknown>(calls[index], matcher)
      if (status === 'invalid') return closest
      if (!closest || distanceOf({ index, differences }) < distanceOf(closest)) closest = { index, differences }
    } catch {
      return undefined
    }
  }
  return closest
}

const printStep = (key: PropertyKey): string =>
  typeof key === 'string' && /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${print(key)}]`

export function listFaults({ differences }: Closest): string[] {
  const lines = differences
    .slice(0, MAX_LISTED_FAULTS)
    .flatMap(({ path, message }) => `arguments${path.map(printStep).join('')}: ${message}`.split('\n'))
  const more = differences.length - MAX_LISTED_FAULTS
  return more > 0 ? [...lines, `… and ${more} more`] : lines
}

/** The verdict of a search among calls, told in the words of mocks. An invalid one keeps its own reason. */
export const reworded = (search: Answer, reason: (isMatch: boolean) => string[]): Answer =>
  followUp(search, (status) => {
    if (status === 'invalid') return undefined
    return status === 'match' ? matched(() => reason(true)) : mismatch(() => reason(false))
  })
