import { supposing } from '../../compare/likely-intent'
import { slipAmong } from '../../compare/slips'
import { aCondition } from '../../core/arguments'
import { type Check, judge } from '../../core/check'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { anyValue } from '../../core/definitions/entries'
import { expectedAs, valueThat } from '../../core/definitions/phrase'
import { toMatcher } from '../../core/matcher'
import type { AsyncCondition, ItemOf, Matcher } from '../../core/matcher-types'
import { soughtBy } from '../../core/nesting'
import { decided, Faults, within } from '../../outcome/outcome'
import { invalid } from '../../outcome/verdict'
import { andThen, type Steps, type Work } from '../../outcome/work'
import { nearestPassage } from '../../print/passage'
import { print } from '../../print/print'
import { listSome, plural } from '../../print/strings'
import { isCount, isRegExp } from '../../values/guards'
import { allItemsOf } from '../../values/sequence'
import { aSize } from '../collections/haveSizeOf'
import { textOrSequence } from '../collections/sequence-subject'

function judgeCount(count: Check, found: number, where: () => string): Work {
  return andThen(judge(count, found), (outcome) =>
    outcome.status === 'invalid'
      ? within(outcome, [], 'the count')
      : decided(outcome.status === 'match', () => `it has ${plural(found, 'occurrence')}${where()}`),
  )
}

function countInText(text: string, sought: unknown, count: Check): Work {
  const ofPattern = isRegExp(sought) && [...text.matchAll(new RegExp(sought, `${sought.flags.replace(/[gy]/g, '')}g`))]
  if (ofPattern) return judgeCount(count, ofPattern.length, () => '')
  if (typeof sought !== 'string' || sought === '') {
    return invalid(
      () => `only a substring that is not empty, or a RegExp, can be counted in a string, and not ${print(sought)}`,
    )
  }
  const found = text.split(sought).length - 1
  return judgeCount(count, found, () => (found === 0 ? nearestPassage(text, sought) : ''))
}

function* countItems(items: ArrayLike<unknown>, condition: Check, count: Check): Steps {
  const found: number[] = []
  const doubts = new Faults()
  let doubtCount = 0
  for (let index = 0; index < items.length; index++) {
    const outcome = yield judge(condition, items[index])
    if (outcome.status === 'match') found.push(index)
    if (outcome.status !== 'invalid') continue
    doubts.add(outcome, [index])
    doubtCount++
  }
  const slip = found.length === 0 && slipAmong(items, soughtBy(condition))
  if (slip) return slip
  const outcome = yield judgeCount(count, found.length, () =>
    found.length > 0
      ? `: ${listSome(found, (index) => `[${index}]${condition.literal ? '' : ` ${print(items[index])}`}`)}`
      : '',
  )
  for (let more = 1; more <= doubtCount; more++) {
    if ((yield* supposing(() => judge(count, found.length + more))).status !== outcome.status) return doubts.none()
  }
  return outcome
}

/**
 * Matches a collection or a string by how often something occurs in it. In a string, occurrences may not overlap, so
 * `'aa'` occurs once in `'aaa'`.
 *
 * @subject A string, or an iterable object such as an array or a Set.
 * @param condition What to count. In a collection it is a matcher, a function that returns a boolean, or a value to
 * equal. In a string it is a substring or a RegExp.
 * @param count The expected number, a matcher for it, or a function that returns a boolean.
 * @example
 * expect(['ok', 'failed', 'ok']).toHaveOccurrencesOf('ok', 2)
 * expect('retry, retry, done').toHaveOccurrencesOf('retry', beLessThan(3))
 * @failing
 * expect(['ok', 'failed', 'ok']).toHaveOccurrencesOf('failed', 0)
 * // Expected: to have 0 occurrences of 'failed'
 * // But:      it has 1 occurrence: [1]
 */
export const haveOccurrencesOf: <Subject = unknown>(
  condition: AsyncCondition<ItemOf<Subject>>,
  count: AsyncCondition<number>,
) => Matcher<Subject> = defineBuiltIn({
  name: 'haveOccurrencesOf',
  args: [anyValue, anyValue],
  prepare: (sought: unknown, count: unknown) => [sought, aCondition(sought), aSize(count)],
  prerequisite: textOrSequence('only a string or a sequence has occurrences'),
  judge: (actual, sought, condition, count) =>
    typeof actual === 'string' ? countInText(actual, sought, count) : countItems(allItemsOf(actual), condition, count),
  message(_sought, condition, count) {
    const what = expectedAs(toMatcher(condition), 'an item')
    const times = count.literal?.value
    return isCount(times)
      ? `have ${plural(times, 'occurrence')} of ${what}`
      : `have ${what}, ${valueThat(toMatcher(count), 'a number of times')}`
  },
})
