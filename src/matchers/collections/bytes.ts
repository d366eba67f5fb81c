// Lets `contain`, `startWith` and `endWith` take a Buffer or a typed array, and look for those bytes in a row in the
// subject.

import { SublistFinder } from '../../compare/sublists'
import type { Prerequisite } from '../../core/definitions/engine'
import type { Settled } from '../../core/matcher-types'
import { invalid, type Match, matched, mismatch, type Verdict } from '../../outcome/verdict'
import { plural } from '../../print/strings'
import { elementsOf, tagOf } from '../../values/guards'
import { isBinary } from '../../values/kinds'
import { type Piece, type PieceOf, textOrSequence } from './sequence-subject'

export type Bytes = ArrayBufferView | ArrayBufferLike

/** What `contain`, `startWith` and `endWith` may look for when they are called as functions, as in `startWith('a')`. */
export type Pieces<Subject> = Piece<Subject>[]

/** What a method such as `expect(x).toStartWith(…)` may look for: substrings, items, or a single binary value. */
export type PiecesOf<Subject> = (
  | PieceOf<Subject>
  | (Settled<Subject> extends infer Whole ? (Whole extends Bytes ? Bytes : never) : never)
)[]

/** The bytes to look for, if the subject and the only argument are both binary. Otherwise undefined. */
export const sublistIn = (actual: unknown, pieces: readonly unknown[]): Bytes | undefined =>
  pieces.length === 1 && isBinary(actual) && isBinary(pieces[0]) ? pieces[0] : undefined

/**
 * A prerequisite that accepts a string, a sequence, or bytes that are searched for bytes. `piecesIn` picks the sought
 * values from the arguments.
 *
 * @judges a string or a sequence
 */
export function searchable<Args extends unknown[]>(
  reason: string,
  piecesIn: (...args: Args) => readonly unknown[],
): Prerequisite<string | Iterable<unknown>> {
  const otherwise = textOrSequence(reason)
  return (actual, ...args: unknown[]) =>
    sublistIn(actual, piecesIn(...(args as Args))) !== undefined || otherwise(actual)
}

type Elements = ArrayLike<number | bigint>

const elementTypeOf = (elements: Elements): string => tagOf(elements).replace('Clamped', '')

function withElements(
  actual: unknown,
  sublist: Bytes,
  test: (elements: Elements, sought: Elements) => Match | Verdict,
): Match | Verdict {
  const [elements, sought] = [elementsOf(actual as Bytes), elementsOf(sublist)]
  const [type, soughtType] = [elementTypeOf(elements), elementTypeOf(sought)]
  return type === soughtType
    ? test(elements, sought)
    : invalid(`the elements of a ${soughtType} are never a run in a ${type}`)
}

export const containSublist = (actual: unknown, sublist: Bytes): Match | Verdict =>
  withElements(actual, sublist, (elements, sought) => {
    if (sought.length === 0) return matched('the run is empty')
    const finder = new SublistFinder(sought)
    for (let index = 0; index < elements.length; index++) {
      if (finder.endsWithSublist(elements[index] as number))
        return matched(`the run starts at [${index + 1 - sought.length}]`)
    }
    const { start, length } = finder.longest
    return mismatch(
      length === 0
        ? 'it has no such run'
        : `the longest beginning of the run is at [${start}], and has ${length} of its ${sought.length}`,
    )
  })

/** Whether the subject starts with these bytes, or ends with them. */
export const haveSublistAt = (actual: unknown, sublist: Bytes, side: 'start' | 'end'): Match | Verdict =>
  withElements(actual, sublist, (elements, sought) => {
    if (sought.length > elements.length) return mismatch(() => `it has only ${plural(elements.length, 'item')}`)
    const offset = side === 'start' ? 0 : elements.length - sought.length
    const step = Array.prototype.findIndex.call(sought, (element, index) => element !== elements[offset + index])
    if (step < 0) return matched(`the run starts at [${offset}]`)
    return mismatch(`[${offset + step}]: expected ${sought[step]}, got ${elements[offset + step]}`)
  })
