import { asPath } from '../../compare/contents/sets-and-maps'
import { slipAmong } from '../../compare/slips'
import { anExpected, aValue } from '../../core/arguments'
import { labelOf } from '../../core/check'
import { defineMatcher } from '../../core/definitions/define'
import type { Expected, Matcher } from '../../core/matcher-types'
import { soughtBy } from '../../core/nesting'
import { Faults } from '../../outcome/outcome'
import { matched, mismatch } from '../../outcome/verdict'
import type { Steps } from '../../outcome/work'
import { print } from '../../print/print'
import { dictionaryOf } from './dictionary'
import { aDictionary, findEntry, judgeValue, type KeyOf, type ValueOf } from './entries'

/**
 * Matches a Map or its like (`Headers`, `URLSearchParams`) with that key, or an object with it as an own key.
 * A plain key is first looked up as the container would. Arrays and Sets are invalid.
 *
 * @example
 * expect(new Map([['id', 1]])).toHaveKey('id')
 * expect({ userId: 1 }).toHaveKey(endWith('Id'))
 */
export const haveKey: <Subject = unknown>(key: Expected<KeyOf<Subject>>) => Matcher<Subject> = defineMatcher({
  name: 'haveKey',
  usesEngine: true,
  args: [aValue],
  prerequisite: aDictionary,
  match: (actual, key) => findEntry(dictionaryOf(actual), key),
  message: (key) => `have the key ${print(key)}`,
})

/**
 * Matches a Map or its like, or an object, with a matching value under some key.
 *
 * @valueOnly
 * @example
 * expect(new Map([['id', 1]])).toMeet(haveValue(1))
 */
export const haveValue: <Subject = unknown>(expected: Expected<ValueOf<Subject>>) => Matcher<Subject> = defineMatcher({
  name: 'haveValue',
  usesEngine: true,
  args: [anExpected],
  prerequisite: aDictionary,
  *match(actual, expected): Steps {
    const unjudged = new Faults()
    const values: unknown[] = []
    const seen = (value: unknown): unknown => values[values.push(value) - 1]
    // Whether it is a slip depends on all the values, and not on one.
    const sought = { ...expected, literal: undefined }
    for (const { key, value } of dictionaryOf(actual).entries()) {
      const outcome = yield judgeValue(() => seen(value()), sought)
      if (outcome.status === 'match') return matched(() => `the value under ${print(key)} matches`)
      if (outcome.status === 'invalid') unjudged.add(outcome, asPath(key))
    }
    const outcome = unjudged.none()
    return outcome.status === 'invalid'
      ? outcome
      : (slipAmong(values, soughtBy(expected)) ?? mismatch('no value matches'))
  },
  message: (expected) => `have the value ${labelOf(expected)}`,
})
