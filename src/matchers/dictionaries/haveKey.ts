import { anExpected, aValue } from '../../core/arguments'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anyValue } from '../../core/definitions/entries'
import { expectedAs } from '../../core/definitions/phrase'
import { toMatcher } from '../../core/matcher'
import type { Expected, Matcher } from '../../core/matcher-types'
import { dictionaryOf } from './dictionary'
import { aDictionary, findValue, judgeEntry, type KeyOf, type ValueOf } from './entries'

/**
 * Matches a Map or its like (`Headers`, `URLSearchParams`) with that key, or an object with it as an own key.
 * A plain key is first looked up as the container would. Arrays and Sets are invalid.
 *
 * @example
 * expect(new Map([['id', 1]])).toHaveKey('id')
 * expect({ userId: 1 }).toHaveKey(endWith('Id'))
 */
export const haveKey: <Subject = unknown>(key: Expected<KeyOf<Subject>>) => Matcher<Subject> = defineBuiltIn({
  name: 'haveKey',
  args: [aValue],
  prerequisite: aDictionary,
  judge: (actual, key: unknown) => judgeEntry(actual, dictionaryOf(actual), key),
  message: (key) => `have ${expectedAs(key, 'a key', 'the key ')}`,
})

/**
 * Matches a Map or its like, or an object, with a matching value under some key.
 *
 * @valueOnly
 * @example
 * expect(new Map([['id', 1]])).toMeet(haveValue(1))
 */
export const haveValue: <Subject = unknown>(expected: Expected<ValueOf<Subject>>) => Matcher<Subject> = defineBuiltIn({
  name: 'haveValue',
  args: [anyValue],
  prepare: (expected: unknown) => [anExpected(expected)],
  prerequisite: aDictionary,
  judge: findValue,
  message: (expected) => `have ${expectedAs(toMatcher(expected), 'a value', 'the value ')}`,
})
