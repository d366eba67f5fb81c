import { type ItemFinder, inLikelyOrder } from '../../compare/candidates/candidates'
import { asPath } from '../../compare/contents/sets-and-maps'
import { WHOLE } from '../../compare/place'
import { orSlip, slipAmong, slipOfResponse } from '../../compare/slips'
import { OPTIONAL_AS_VALUE } from '../../compare/unequal'
import type { Check } from '../../core/check'
import { judge } from '../../core/check'
import { only, type Prerequisite } from '../../core/definitions/engine'
import type { OrUnknown } from '../../core/matcher-types'
import { compare, comparison, judgeMember, soughtBy } from '../../core/nesting'
import { currentHost } from '../../host/host'
import { matchedAt } from '../../outcome/matches'
import { Faults, MATCH, MISMATCH, type Outcome, threw } from '../../outcome/outcome'
import { matched, mismatch } from '../../outcome/verdict'
import type { Steps, Work } from '../../outcome/work'
import { lookAlikesOf } from '../../print/look-alikes'
import { print } from '../../print/print'
import { listSome } from '../../print/strings'
import { sameValue } from '../../runtime/intrinsics'
import { once } from '../../runtime/once'
import { hasIdentity, isAsymmetric, isOptional, isPropertyKey, type Members } from '../../values/guards'
import { unlessMeantAsSearch } from '../general/path-slips'
import { type Dictionary, type DictionaryEntry, dictionaryOf, isDictionary } from './dictionary'

type Keyed<Key, Value> = { has(key: never): boolean } & Iterable<readonly [Key, Value]>

/** The type of a Map's keys. An object may be asked for any key. */
export type KeyOf<Subject> = OrUnknown<
  Subject extends Keyed<infer Key, unknown>
    ? Key
    : Subject extends PromiseLike<unknown> | CallableFunction
      ? never
      : Subject extends object
        ? PropertyKey
        : never
>

/** The type of a Map's or an object's values. */
export type ValueOf<Subject> = OrUnknown<
  Subject extends Keyed<unknown, infer Value>
    ? Value
    : Subject extends PromiseLike<unknown> | CallableFunction | Error
      ? never
      : Subject extends object
        ? Subject[keyof Subject]
        : never
>

/**
 * The prerequisite of matchers that check a Map or an object. The compile-time checks of `nimble-matchers/strict` are
 * generated from the tag below.
 *
 * @judges a Map or an object
 */
export const aDictionary: Prerequisite<Members> = only(
  isDictionary,
  'only a Map or its like, or an object that is no array or Set, has keys and values',
)

function judgeValue(read: () => unknown, expected: Check | undefined, key?: unknown): Work {
  try {
    return expected ? judgeMember(expected, read(), isPropertyKey(key) ? key : undefined) : MATCH
  } catch (thrown) {
    return threw(thrown)
  }
}

function missingKey(dictionary: Dictionary, key: unknown): Outcome {
  return mismatch(() => {
    const keys = dictionary.entries().map((entry) => entry.key)
    const listed = keys.length > 0 ? `its keys are ${listSome(keys, print)}` : 'it is empty'
    return [
      `${isAsymmetric(key) ? 'no key matches' : 'it has no key'} ${print(key)}; ${listed}`,
      ...lookAlikesOf(key, keys),
    ]
  })
}

/**
 * An index of a dictionary's keys. It quickly finds keys that are equal to a given one without being the same object.
 */
export class KeyIndex {
  readonly keys: () => unknown[]
  private index?: ItemFinder

  constructor(dictionary: Dictionary) {
    this.keys = once(() => dictionary.entries().map((entry) => entry.key))
  }

  /** The positions of the keys that are worth comparing with this one. Every other key is sure to be a mismatch. */
  candidatesFor(key: unknown): Iterable<number> {
    this.index ??= comparison().helpers.candidates().amongItems(this.keys())
    return inLikelyOrder(this.index.shortlistFor(key, WHOLE))
  }
}

/** Whether some entry has a matching key and, if one is expected, a matching value. */
function* findEntry(dictionary: Dictionary, key: unknown, expected?: Check, index?: KeyIndex): Steps {
  const faults = new Faults()
  let isFound = !isAsymmetric(key) && dictionary.has(key)
  if (isFound) {
    const outcome = yield judgeValue(() => dictionary.get(key), expected, key)
    if (outcome.status === 'match') return matched(() => `its value there is ${print(dictionary.get(key))}`)
    faults.add(outcome, asPath(key))
  }
  // `get` finds only an identical key, and may give only its first value. Search all entries if an equal or a repeated
  // key is possible.
  const mayHaveMore = hasIdentity(key) || !dictionary.hasUniqueKeys || currentHost().testers().length > 0
  const entries = mayHaveMore ? dictionary.entries() : []
  const spelt = dictionary.spell(key)
  // Skip an entry that `get` has already judged. For a repeated header, `get` joins the values, so each is still judged
  // alone.
  const wasLookedUp = (entry: DictionaryEntry): boolean =>
    entry.key === spelt && (dictionary.hasUniqueKeys || sameValue(entry.value(), dictionary.get(key)))
  for (const position of mayHaveMore && index ? index.candidatesFor(spelt) : entries.keys()) {
    const entry = entries[position] as DictionaryEntry
    const keyOutcome = wasLookedUp(entry) ? MISMATCH : yield compare(entry.key, spelt)
    if (keyOutcome.status === 'mismatch') continue
    const valueOutcome = yield judgeValue(entry.value, expected, entry.key)
    if (keyOutcome.status === 'match') {
      if (valueOutcome.status === 'match')
        return matched(() => `the key ${print(entry.key)} matches, and has ${print(entry.value())}`)
      faults.add(valueOutcome, asPath(entry.key))
    } else if (valueOutcome.status === 'mismatch') continue
    else faults.add(keyOutcome, asPath(entry.key), 'the key')
    isFound = true
  }
  if (isFound) return faults.none()
  if (isOptional(expected?.literal?.value)) return OPTIONAL_AS_VALUE
  const keys = mayHaveMore && index ? index.keys() : entries.map((entry) => entry.key)
  return slipAmong(keys, [key]) ?? missingKey(dictionary, key)
}

/** Whether the value under some key matches. */
export function* findValue(actual: Members, expected: Check): Steps {
  const unjudged = new Faults()
  const values: unknown[] = []
  const seen = (value: unknown): unknown => values[values.push(value) - 1]
  // Do not report a bare RegExp or function as a mistake for one value. That is decided later, from all the values.
  const sought = { ...expected, literal: undefined }
  for (const { key, value } of dictionaryOf(actual).entries()) {
    const outcome = yield judgeValue(() => seen(value()), sought)
    if (outcome.status === 'match') return matchedAt(outcome, asPath(key), values.at(-1))
    if (outcome.status === 'invalid') unjudged.add(outcome, asPath(key))
  }
  const outcome = unjudged.none()
  return outcome.status === 'invalid'
    ? outcome
    : (slipAmong(values, soughtBy(expected)) ?? slipOfResponse(actual) ?? mismatch('no value matches'))
}

/**
 * Whether some entry has a matching key and, if one is expected, a matching value. A missing key is invalid, and not a
 * mismatch, if the test probably meant the body of a Response, or meant the key as a path with wildcards.
 */
export function judgeEntry(
  actual: Members,
  dictionary: Dictionary,
  key: unknown,
  expected?: Check,
  index?: KeyIndex,
): Work {
  const work = orSlip(findEntry(dictionary, key, expected, index), () =>
    dictionary.has(key) ? undefined : slipOfResponse(actual),
  )
  return unlessMeantAsSearch(work, actual, key, (value) => (expected ? judge(expected, value) : MATCH))
}
