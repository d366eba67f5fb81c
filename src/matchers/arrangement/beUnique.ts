import { REPORT_BUDGET } from '../../compare/pairing/pairing'
import { WHOLE } from '../../compare/place'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { arg } from '../../core/definitions/entries'
import type { ItemOf, Matcher } from '../../core/matcher-types'
import { comparison } from '../../core/nesting'
import { MAX_PAIR_COMPARISONS, TOO_MANY_PAIRS } from '../../outcome/limits'
import { Faults, MATCH, type Outcome, overLimit, within } from '../../outcome/outcome'
import { mismatch } from '../../outcome/verdict'
import type { Steps } from '../../outcome/work'
import { print } from '../../print/print'
import { listSome } from '../../print/strings'
import { min } from '../../runtime/intrinsics'
import { aSequence } from '../collections/sequence-subject'
import { aSelector, type By, describeSelector, judgeSelected, type Selector } from './by'

export interface UniqueOptions<Item = unknown> {
  /**
   * What has to be unique: the name of a property, a path such as `'owner.id'`, or a function of the item.
   *
   * @default the whole item
   */
  readonly by?: By<Item> | undefined
}

function repeated(value: unknown, indexes: readonly number[]): Outcome {
  const places = [...indexes].sort((left, right) => left - right)
  return mismatch(() => `${print(value)} is at ${listSome(places, (index) => `[${index}]`)}`)
}

/**
 * Finds items that are equal. A pair is tried in both orders, with each item as the expected value, because equality is
 * not always symmetric.
 */
function* findDuplicates(values: ArrayLike<unknown>): Steps {
  const walk = comparison()
  const finder = walk.helpers.candidates().amongItems(values, { values, place: WHOLE })
  const isRepeat = new Uint8Array(values.length)
  const duplicates = new Faults()
  let firstUnjudged: Outcome | undefined
  let budget = MAX_PAIR_COMPARISONS
  for (let own = 0; own < values.length && budget > 0; own++) {
    if (isRepeat[own]) continue
    const twins: number[] = []
    for (const other of finder.shortlistFor(values[own], WHOLE).candidates()) {
      if (other === own) continue
      budget--
      const outcome = yield walk.attempt(values[other], values[own])
      if (outcome.status === 'match') twins.push(other)
      else if (outcome.status === 'invalid') firstUnjudged ??= within(outcome, [other], `against [${own}]`)
    }
    if (twins.length === 0) continue
    for (const twin of twins) isRepeat[twin] = 1
    duplicates.add(repeated(values[own], [own, ...twins]))
    budget = min(budget, REPORT_BUDGET)
  }
  const found = duplicates.all()
  if (found !== MATCH) return found
  return budget > 0 ? (firstUnjudged ?? MATCH) : overLimit(TOO_MANY_PAIRS)
}

/**
 * Matches a collection in which no two items are deeply equal. The failure names the duplicates and their indexes.
 *
 * @subject An array, a Set or another iterable object.
 * @example
 * expect([{ id: 1 }, { id: 2 }]).toBeUnique()
 * @failing
 * expect([{ id: 1, name: 'Rex' }, { id: 1, name: 'Max' }]).toBeUnique({ by: 'id' })
 * // Expected: to be unique by 'id'
 * // But:      1 is at [0], [1]
 */
export const beUnique: <Subject = unknown>(options?: UniqueOptions<ItemOf<Subject>>) => Matcher<Subject> =
  defineBuiltIn({
    name: 'beUnique',
    args: [arg.options({ by: aSelector })],
    prepare: (options?: { by?: unknown }) => [options?.by as Selector | undefined],
    prerequisite: aSequence,
    judge: (actual, by) => judgeSelected(actual, by, findDuplicates),
    message: (by) => `be unique${describeSelector(by)}`,
  })
