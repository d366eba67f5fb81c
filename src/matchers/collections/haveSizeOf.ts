import { aCondition, type Entry, entry, reject } from '../../core/arguments'
import type { Check } from '../../core/check'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anySubject } from '../../core/definitions/engine'
import { part } from '../../core/definitions/parts'
import { valueThat } from '../../core/definitions/phrase'
import type { AsyncCondition, Matcher } from '../../core/matcher-types'
import { comparison } from '../../core/nesting'
import { currentHost } from '../../host/host'
import { isStandingInForJestExtended, testersInBothOrders } from '../../host/jest-extended'
import { invalid, mismatch } from '../../outcome/verdict'
import { print } from '../../print/print'
import { formatCount } from '../../print/strings'
import {
  isAsymmetric,
  isCount,
  isDomNode,
  isFunction,
  isObject,
  isPlainObject,
  isSequence,
  type Members,
} from '../../values/guards'
import { kindOf } from '../../values/kinds'
import { keysOf } from '../../values/members'
import { allItemsOf, hasKnownSize, itemsOf } from '../../values/sequence'

const NO_SIZE =
  'only a string, a sequence, a plain object, a buffer or an object with a numeric size or length has a size'

function sizeOf(value: unknown): number | undefined {
  if (typeof value === 'string') return value.length
  if (!isObject(value)) return undefined
  if (isSequence(value)) return hasKnownSize(value) ? value.size : allItemsOf(value).length
  if (kindOf(value).name === 'binary') return value.byteLength as number
  return isPlainObject(value as unknown) ? keysOf(value).length : [value.size, value.length].find(isCount)
}

const COMMENT_NODE = 8

/**
 * The first child of a DOM node that is not a comment. The size of a `<form>` counts only its controls, so a form of
 * size 0 may still have such a child.
 */
function contentOf(value: unknown): unknown {
  const children = isDomNode(value) ? [...(value.childNodes as Iterable<Members>)] : []
  return children.find(({ nodeType }) => nodeType !== COMMENT_NODE)
}

/**
 * The `toBeEmpty` of jest-extended asks the user's equality testers whether a value equals `{}`. This does the same, if
 * we stand in for jest-extended. Undefined means that the testers do not decide. Their "no" is ignored for a list or a
 * string, since one that differs from `{}` may still be empty.
 */
function emptinessByTester(value: unknown): boolean | undefined {
  if (currentHost().testers().length === 0 || !isStandingInForJestExtended()) return undefined
  const answer = comparison(undefined, testersInBothOrders()).rules.askTesters?.({}, value)
  return answer === false && (isSequence(value) || typeof value === 'string') ? undefined : answer
}

export const aSize: Entry<Check> = entry((value) =>
  isCount(value) || isFunction(value) || isAsymmetric(value)
    ? aCondition(value)
    : reject('a size (a whole number that is not negative), a matcher or a predicate', value),
)

/**
 * Matches a value by its size. The size is:
 *
 * - the `length` of a string
 * - the number of items in an array, a Set, a Map or another iterable object
 * - the number of keys of a plain object
 * - the number of bytes in an `ArrayBuffer` or a `DataView`
 * - the `size` or `length` of any other object, if that is a number
 *
 * @subject A value that has a size.
 * @judges a value that has a size
 * @param condition The expected size, a matcher for it, or a function that returns a boolean.
 * @example
 * expect(new Set(['a', 'b'])).toHaveSizeOf(2)
 * expect({ a: 1 }).toHaveSizeOf(beLessThan(3))
 * @failing
 * expect(['a', 'b']).toHaveSizeOf(3)
 * // Expected: to have a size of 3
 * // But:      its size is 2
 */
export const haveSizeOf: (condition: AsyncCondition<number>) => Matcher = defineBuiltIn({
  name: 'haveSizeOf',
  args: [aSize],
  prerequisite: anySubject,
  match(actual: unknown, condition: AsyncCondition<number>) {
    const size = sizeOf(actual)
    if (size === undefined) return invalid(NO_SIZE)
    if (typeof condition !== 'number') return part([], size, condition, 'its size')
    return size === condition || mismatch(() => `its size is ${formatCount(size)}`)
  },
  message: (condition) => `have ${valueThat(condition, 'a size', 'a size of ')}`,
})

/**
 * Matches a string, a collection or a plain object that has nothing in it. It measures the size as `haveSizeOf` does,
 * but reads at most one item of an iterator.
 *
 * @subject A value that has a size.
 * @judges a value that has a size
 * @example
 * expect([]).toBeEmpty()
 * expect({}).toBeEmpty()
 * @failing
 * expect(new Set(['a'])).toBeEmpty()
 * // Expected: to be empty
 * // But:      its first item is 'a'
 */
export const beEmpty: () => Matcher = defineBuiltIn({
  name: 'beEmpty',
  args: [],
  prerequisite: anySubject,
  match(actual) {
    const byTester = emptinessByTester(actual)
    if (byTester !== undefined) return byTester || mismatch('an equality tester tells it apart from {}')
    if (isSequence(actual)) {
      const items = itemsOf(actual)
      if (items.has(0)) return mismatch(() => `its first item is ${print(items.read[0])}`)
      const content = contentOf(actual)
      return !content || mismatch(() => `it holds ${print(content)}`)
    }
    const size = sizeOf(actual)
    return size === undefined ? invalid(NO_SIZE) : size === 0 || mismatch(() => `its size is ${formatCount(size)}`)
  },
  message: 'be empty',
})
