import { accepting, entry, reject } from '../../core/arguments'
import { plural } from '../../print/strings'
import { isCount } from '../../values/guards'
import type { Tolerance } from './closeness'

const DEFAULT_TOLERANCE: Tolerance = { within: 0.0001 }

const relative = entry((value) =>
  typeof value === 'number' && value >= 0 ? value : reject('a tolerance that is a number and not negative', value),
)
const within = entry((value) => (typeof value === 'bigint' && value >= 0n ? value : relative(value)))

const ulps = accepting('a whole number of steps that is not negative', isCount)

export const TOLERANCE_ENTRIES = { within, relative, ulps }

export function toleranceOf(given: Tolerance | undefined): Tolerance {
  return given && (given.within ?? given.relative ?? given.ulps) !== undefined ? given : DEFAULT_TOLERANCE
}

export function describeTolerance({ within, relative, ulps }: Tolerance): string {
  const bounds = [
    within !== undefined && String(within),
    relative !== undefined && `a fraction of ${relative}`,
    ulps !== undefined && plural(ulps, 'ulp'),
  ]
  return bounds.filter(Boolean).join(' or ')
}
