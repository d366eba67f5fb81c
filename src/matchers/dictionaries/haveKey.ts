import { anExpected, aValue } from '../../core/arguments'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anyValue } from '../../core/definitions/entries'
import { expectedAs } from '../../core/definitions/phrase'
import { toMatcher } from '../../core/matcher'
import type { Expected, Matcher } from '../../core/matcher-types'
import { bareValue } from '../common-slips'
import { dictionaryOf } from './dictionary'
import { aDictionary, findValue, judgeEntry, type KeyOf, type ValueOf } from './entries'

/**
 * Matches a Map or an object that has this key. Of an object, only its own keys count. The name of a header may be in
 * any letter case.
 *
 * The key is never read as a path. For a path, use `haveProperty`.
 *
 * @subject A Map, Headers, URLSearchParams, FormData, or an object that is not an array or a Set.
 * @param key The key, or a matcher for it.
 * @example
 * expect(new Map([['id', 1]])).toHaveKey('id')
 * expect({ id: 1 }).toHaveKey('id')
 * expect({ userId: 1 }).toHaveKey(endWith('Id'))
 * @failing
 * expect({ userId: 1 }).toHaveKey('id')
 * // Expected: to have the key 'id'
 * // But:      it has no key 'id'; its keys are 'userId'
 */
export const haveKey: <Subject = unknown>(key: Expected<KeyOf<Subject>>) => Matcher<Subject> = defineBuiltIn({
  name: 'haveKey',
  args: [aValue],
  prerequisite: aDictionary,
  judge: (actual, key: unknown) => judgeEntry(actual, dictionaryOf(actual), key),
  message: (key) => `have ${expectedAs(key, 'a key', 'the key ')}`,
})

/**
 * Matches a Map or an object that has this value under any key. It does not look inside nested objects.
 *
 * @subject A Map, Headers, URLSearchParams, FormData, or an object that is not an array or a Set.
 * @param expected The value, or a matcher for it.
 * @valueOnly This matcher has no method on `expect(…)`. Import it, and nest it or apply it with `toMeet`.
 * @example
 * expect(new Map([['id', 1]])).toMeet(haveValue(1))
 * expect({ name: 'Rex' }).toMeet(haveValue('Rex'))
 * @failing
 * expect({ id: 1 }).toMeet(haveValue(2))
 * // Expected: to have the value 2
 * // But:      no value matches
 */
export const haveValue: <Subject = unknown>(expected: Expected<ValueOf<Subject>>) => Matcher<Subject> = defineBuiltIn({
  name: 'haveValue',
  args: [anyValue],
  prepare: (expected: unknown) => [anExpected(expected)],
  prerequisite: aDictionary,
  judge: findValue,
  slips: [bareValue],
  message: (expected) => `have ${expectedAs(toMatcher(expected), 'a value', 'the value ')}`,
})
