import { anExpected, aValue, type Reader, reject } from '../../core/arguments'
import { type Check, labelOf } from '../../core/check'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anyValue } from '../../core/definitions/entries'
import type { Expected, IfGeneric, Matcher } from '../../core/matcher-types'
import { Faults } from '../../outcome/outcome'
import type { Steps } from '../../outcome/work'
import { print } from '../../print/print'
import { listSome } from '../../print/strings'
import { isAsymmetric, isMapLike, isPlainObject } from '../../values/guards'
import { keysOf } from '../../values/members'
import { dictionaryOf, isDictionary } from './dictionary'
import { aDictionary, judgeEntry, KeyIndex, type KeyOf, type ValueOf } from './entries'

/** Expected entries, as an object or a Map. */
export type Entries<Subject> =
  | (unknown extends ValueOf<Subject>
      ? object
      :
          | ReadonlyMap<Expected<KeyOf<Subject>>, Expected<ValueOf<Subject>>>
          | { readonly [key: PropertyKey]: Expected<ValueOf<Subject>> }
          | Partial<Subject>)
  | IfGeneric<ValueOf<Subject>, object>

const someEntries: Reader<[unknown, Check][]> = (value) =>
  isDictionary(value) && !isAsymmetric(value) && (isPlainObject(value) || isMapLike(value) || keysOf(value).length > 0)
    ? dictionaryOf(value)
        .entries()
        .map((entry) => [aValue(entry.key), anExpected(entry.value())])
    : reject('an object or a Map of the expected entries', value)

/** With this many expected entries or more, the subject's keys are put in an index, so that each lookup is quick. */
const WORTH_INDEXING = 8

const describeEntry = ([key, value]: readonly [unknown, Check]): string => `${print(key)} => ${labelOf(value)}`

/**
 * Matches a Map or an object that has this value under this key. If a key is repeated, as it can be in URLSearchParams,
 * any one of its values may match.
 *
 * @subject A Map, Headers, URLSearchParams, FormData, or an object that is not an array or a Set.
 * @param key The key, or a matcher for it.
 * @param value The value, or a matcher for it.
 * @example
 * expect(new URLSearchParams('page=2')).toHaveEntry('page', '2')
 * expect({ name: 'Rex' }).toHaveEntry('name', 'Rex')
 * expect(new Headers({ 'content-type': 'text/html' })).toHaveEntry('Content-Type', startWith('text/'))
 * @failing
 * expect(new Map([['page', 1]])).toHaveEntry('page', 2)
 * // Expected: to have the entry 'page' => 2
 * // But:      .page: expected 2, got 1
 */
export const haveEntry: <Subject = unknown>(
  key: Expected<KeyOf<Subject>>,
  value: Expected<ValueOf<Subject>>,
) => Matcher<Subject> = defineBuiltIn({
  name: 'haveEntry',
  args: [aValue, anyValue],
  prepare: (key: unknown, value: unknown) => [key, anExpected(value)],
  prerequisite: aDictionary,
  judge: (actual, key, value) => judgeEntry(actual, dictionaryOf(actual), key, value),
  message: (key, value) => `have the entry ${describeEntry([key, value])}`,
})

/**
 * Matches a Map or an object that has all of these entries. It may have other entries too. A value that is an object
 * has to be equal in full. To list only some properties of a nested object, use `haveProperties`.
 *
 * @subject A Map, Headers, URLSearchParams, FormData, or an object that is not an array or a Set.
 * @param entries An object or a Map of the expected entries. Each value may be a matcher.
 * @example
 * expect(new Map([['a', 1], ['b', 2]])).toHaveEntries({ b: 2 })
 * expect({ name: 'Rex', age: 3 }).toHaveEntries({ name: 'Rex' })
 * expect(new URLSearchParams('page=2&sort=name')).toHaveEntries({ sort: startWith('n') })
 * @failing
 * expect(new Map([['a', 1]])).toHaveEntries({ a: 1, b: 2 })
 * // Expected: to have the given entries
 * // But:      it has no key 'b'; its keys are 'a'
 */
export const haveEntries: <Subject = unknown>(entries: Entries<Subject>) => Matcher<Subject> = defineBuiltIn({
  name: 'haveEntries',
  args: [anyValue],
  prepare: (entries: unknown) => [someEntries(entries)],
  prerequisite: aDictionary,
  *judge(actual, entries): Steps {
    const dictionary = dictionaryOf(actual)
    const faults = new Faults()
    const index = entries.length >= WORTH_INDEXING ? new KeyIndex(dictionary) : undefined
    for (const [key, value] of entries) faults.add(yield judgeEntry(actual, dictionary, key, value, index))
    return faults.all()
  },
  message: (entries) => `have the entries ${listSome(entries, describeEntry)}`,
  headline: () => 'have the given entries',
})
