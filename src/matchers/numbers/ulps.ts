// An ulp, or "unit in the last place", is the step from one float to the next.

import { tagOf } from '../../values/guards'

export type FloatWidth = 32 | 64

const bytes = new DataView(new ArrayBuffer(8))

/**
 * The position of a float among all floats of that width, with zero at 0. The bits of a positive float, read as an
 * integer, are that position.
 */
function positionOf(value: number, width: FloatWidth): bigint {
  if (width === 32) bytes.setFloat32(0, Math.abs(value))
  else bytes.setFloat64(0, Math.abs(value))
  const bits = width === 32 ? BigInt(bytes.getUint32(0)) : bytes.getBigUint64(0)
  return value < 0 ? -bits : bits
}

/** How many steps lie between two floats. Undefined if either is not finite at that width. */
export function ulpsBetween(left: number, right: number, width: FloatWidth): bigint | undefined {
  const isFiniteFloat = (value: number): boolean => Number.isFinite(width === 32 ? Math.fround(value) : value)
  if (!isFiniteFloat(left) || !isFiniteFloat(right)) return undefined
  const steps = positionOf(left, width) - positionOf(right, width)
  return steps < 0n ? -steps : steps
}

/** The width of the floats in two lists that are compared item by item. */
export const floatWidthOf = (left: unknown, right: unknown): FloatWidth =>
  tagOf(left) === 'Float32Array' || tagOf(right) === 'Float32Array' ? 32 : 64
