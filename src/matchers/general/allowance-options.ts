import { Places } from '../../compare/allowances/paths'
import type { Leeway, NumberLeeway } from '../../compare/place'
import type { PlainParts } from '../../compare/rules'
import { options, reject } from '../../core/arguments'
import { amended, differing, MATCH, textOf } from '../../outcome/outcome'
import { andThen, type Work } from '../../outcome/work'
import { print } from '../../print/print'
import { roomFor } from '../../print/room'
import { clip } from '../../print/strings'
import { unusedPaths } from '../../report/explain/unused-paths'
import { isArray, max } from '../../runtime/intrinsics'
import { once } from '../../runtime/once'
import { instantOf, millisecondsBetween } from '../../values/dates'
import { numeralOf } from '../../values/decimals'
import { parsePath, type Step } from '../../values/paths/parse'
import { judgeCloseness, judgeDateCloseness, type Tolerance } from '../numbers/closeness'
import { describeTolerance, TOLERANCE_ENTRIES, toleranceOf } from '../numbers/tolerance'
import type { FloatWidth } from '../numbers/ulps'
import { floatWidthOf } from '../numbers/ulps'

/**
 * A list of paths. `string[]` looks redundant, but it makes the compiler infer an array literal in the call as not
 * readonly. That is how the types of `nimble-matchers/strict` tell such a literal from a readonly constant.
 */
export type PathList = readonly string[] | string[]

export interface AllowanceOptions {
  /**
   * The paths of properties that may differ or be missing. In a path, `*` stands for any one key or index, and `**` for
   * any number of them. So `'**.id'` ignores every id.
   *
   * @default none
   */
  readonly ignorePaths?: PathList | undefined
  /**
   * The paths of the arrays whose items may come in any order, or `true` for every array.
   *
   * @default false
   */
  readonly ignoreOrder?: PathList | boolean | undefined
  /**
   * How far apart two numbers may be, at any depth. It takes `within`, `relative` and `ulps`, as `beCloseTo` does.
   *
   * @default numbers have to be equal
   */
  readonly tolerance?: Tolerance | undefined
  /**
   * How many milliseconds apart two dates may be, at any depth. Dates that are strings still have to be equal.
   *
   * @default dates have to be equal
   */
  readonly datesWithin?: number | undefined
}

/** The steps of a path, without the empty one before a leading dot. */
const stepsOf = (path: string): readonly Step[] => parsePath(path).steps.slice(path.startsWith('.') ? 1 : 0)

function pathsIn(value: unknown, requirement: string): string[] {
  if (!isArray(value) || !value.every((path) => typeof path === 'string')) reject(requirement, value)
  const broken = value.find((path) => stepsOf(path).some(({ key, isBracketed }) => key === '' && !isBracketed))
  return broken === undefined ? [...value] : reject(requirement, value, `the path ${print(broken)} has an empty step`)
}

export const ALLOWANCE_READERS = {
  ignorePaths(value: unknown): string[] {
    const paths = pathsIn(value, 'a list of dotted paths')
    const all = paths.find((path) => stepsOf(path).every(({ key, isWildcard }) => isWildcard && key === '**'))
    return all ? reject('a path that leaves something to compare', all) : paths
  },
  ignoreOrder: (value: unknown): string[] | boolean =>
    typeof value === 'boolean' ? value : pathsIn(value, 'true, or a list of dotted paths'),
  tolerance: (value: unknown): Tolerance => toleranceOf(options(TOLERANCE_ENTRIES)(value)),
  datesWithin: (value: unknown): number =>
    Number.isFinite(value) && (value as number) >= 0
      ? (value as number)
      : reject('a number of milliseconds that is not negative', value),
}

/**
 * A fingerprint is a hash of a value, and close numbers should get the same one. So before they are hashed, numbers are
 * rounded to steps of this many times the tolerance. Two close numbers then rarely round apart.
 */
const CELL_WIDTH = 64

/**
 * When numbers are rounded for a fingerprint, each ulp of tolerance (one step between floats) counts as this much
 * relative tolerance. Finer steps would be lost to float errors.
 */
const RELATIVE_PER_ULP = 1e-14

const isNaNLike = (value: unknown): boolean => Number.isNaN(value) || numeralOf(value) === 'NaN'

function leewayOf(tolerance: Tolerance, width: FloatWidth = 64): NumberLeeway {
  const within = Number(tolerance.within ?? 0)
  const relative = max(tolerance.relative ?? 0, (tolerance.ulps ?? 0) * RELATIVE_PER_ULP)
  return {
    judge(actual, expected) {
      // Here NaN equals NaN, as it does without a tolerance. `beCloseTo` differs: it calls NaN invalid.
      if (isNaNLike(actual) || isNaNLike(expected))
        return isNaNLike(actual) && isNaNLike(expected) ? MATCH : differing(actual, expected)
      return judgeCloseness(actual, expected, tolerance, width)
    },
    cellOf(amount) {
      const value = Number(numeralOf(amount) ?? amount)
      const size = Math.abs(value)
      if (relative * size > within) return Math.sign(value) * Math.round(Math.log(size) / (relative * CELL_WIDTH))
      return within > 0 ? Math.round(value / (within * CELL_WIDTH)) : value
    },
    forItemsOf: (actual, expected) => leewayOf(tolerance, floatWidthOf(actual, expected)),
  }
}

function dateLeewayOf(within: number): Leeway<unknown> {
  return {
    judge: (actual, expected) => judgeDateCloseness(actual, expected, { within }),
    cellOf: (date) => Math.round(millisecondsBetween(instantOf(date) ?? 0n, 0n) / max(within * CELL_WIDTH, 1)),
  }
}

function placesFor(
  { ignorePaths = [], ignoreOrder, tolerance, datesWithin }: AllowanceOptions,
  isPartial = false,
): Places {
  const allowances = {
    ignorePaths,
    ignoreOrder: ignoreOrder || [],
    leeway: tolerance && leewayOf(tolerance),
    dateLeeway: datesWithin === undefined ? undefined : dateLeewayOf(datesWithin),
  }
  return new Places(allowances, isPartial)
}

/**
 * One matcher's allowances: the options that let a difference pass, such as `ignorePaths`. They are prepared once for
 * all the subjects that the matcher is applied to.
 */
export interface PreparedAllowances {
  readonly options: AllowanceOptions
  places(): Places
}

export const prepareAllowances = (options: AllowanceOptions, isPartial: boolean): PreparedAllowances => ({
  options,
  places: once(() => placesFor(options, isPartial)),
})

/**
 * The `plainParts` of a matcher that has options such as `ignorePaths` or `datesWithin`. Those are the plain values
 * that the matcher expects, which let a search skip most items of a long list.
 */
export function plainPartsAllowing(value: unknown, { options, places }: PreparedAllowances): PlainParts {
  const name = JSON.stringify(options, (_key, option) =>
    typeof option === 'number' || typeof option === 'bigint' ? String(option) : option,
  )
  return { value: {}, isPartial: true, withAllowances: { value, place: places().root, name } }
}

/** Adds an `Unused:` line to a failure, with the paths in the options that match nothing in these values. */
export function withUnusedPaths(work: Work, places: Places, values: readonly unknown[]): Work {
  if (places.rules.length === 0) return work
  const unused = (): string =>
    unusedPaths(places, values)
      .map((path) => `the path ${print(path)} applied nowhere`)
      .join('\n')
  return andThen(work, (outcome) =>
    amended(outcome, { context: () => [...(outcome.context?.() ?? []), { label: 'Unused', text: textOf(unused) }] }),
  )
}

/** The options in words, to append to the `Expected:` line. It is '' if there are none. */
export function describeAllowances({
  ignorePaths = [],
  ignoreOrder,
  tolerance,
  datesWithin,
}: AllowanceOptions = {}): string {
  const listed = (paths: readonly string[]): string =>
    clip(paths.map((path) => print(path)).join(', '), roomFor('sentence', 400))
  const parts = [
    ignorePaths.length > 0 && `ignoring ${listed(ignorePaths)}`,
    ignoreOrder === true
      ? 'with every array in any order'
      : ignoreOrder && ignoreOrder.length > 0 && `with ${listed(ignoreOrder)} in any order`,
    tolerance && `with numbers within ${describeTolerance(tolerance)}`,
    datesWithin !== undefined && `with dates within ${datesWithin} ms`,
  ]
  return parts.map((part) => (part ? `, ${part}` : '')).join('')
}
