import { entry, reject } from '../../core/arguments'
import type { Tolerance } from './closeness'

const DEFAULT_TOLERANCE: Tolerance = { within: 0.0001 }

const relative = entry((value) =>
  typeof value === 'number' && value >= 0 ? value : reject('a tolerance that is a number and not negative', value),
)
const within = entry((value) => (typeof value === 'bigint' && value >= 0n ? value : relative(value)))

export const TOLERANCE_ENTRIES = { within, relative }

export function toleranceOf(given: Tolerance | undefined): Tolerance {
  return given?.within === undefined && given?.relative === undefined ? DEFAULT_TOLERANCE : given
}

export function describeTolerance({ within, relative }: Tolerance): string {
  const bounds = [within !== undefined && String(within), relative !== undefined && `a fraction of ${relative}`]
  return bounds.filter(Boolean).join(' or ')
}
