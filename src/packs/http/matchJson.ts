import { aValue } from '../../core/arguments'
import { holdsBareValue } from '../../core/bare-values'
import { defineBuiltIn } from '../../core/definitions/built-in'
import { unlessSlip } from '../../core/definitions/follow-up'
import { part } from '../../core/definitions/parts'
import { expectedAs } from '../../core/definitions/phrase'
import type { Matcher } from '../../core/matcher-types'
import { equal } from '../../matchers/general/equal'
import { MAX_DEPTH, TOO_DEEP } from '../../outcome/limits'
import type { Verdict } from '../../outcome/verdict'
import { invalid, mistake } from '../../outcome/verdict'
import { isArray } from '../../runtime/intrinsics'
import type { Members } from '../../values/guards'
import { isAsymmetric, isObject, isPlainObject, isResponse } from '../../values/guards'
import { parseJson, textOrDecoded } from '../../values/json'
import { isBinary } from '../../values/kinds'
import { limitError } from '../../values/limit-error'
import { describeJsonFault } from './json-fault'

const NEVER_IN_JSON = mistake(
  'JSON never holds a RegExp, a class or a function; wrap it in matchPattern, beKindOf or satisfy',
)

function isNestedTooDeep(root: unknown): boolean {
  let level = [root].filter(isObject)
  for (let depth = 0; level.length > 0; depth++) {
    if (depth >= MAX_DEPTH) return true
    const next: Members[] = []
    for (const container of level)
      for (const member of Object.values(container)) if (isObject(member)) next.push(member)
    level = next
  }
  return false
}

/**
 * The prerequisite of matchers that check a string or bytes. The compile-time checks of `nimble-matchers/strict` are
 * generated from the tag below.
 *
 * @judges a string or bytes
 */
function aTextOrBytes(actual: unknown): boolean | Verdict {
  if (typeof actual === 'string' || isBinary(actual)) return true
  const advice = isResponse(actual)
    ? '; for a Response, write matchResponse({ json: … })'
    : isPlainObject(actual) || isArray(actual)
      ? '; this is parsed already, so compare it as it is'
      : ''
  return invalid(`only a string or UTF-8 bytes can be parsed as JSON${advice}`)
}

/**
 * Matches JSON text that parses to the expected value. The parsed value may have no properties beyond the expected
 * ones. To check only some, write `matchJson(haveProperties(…))`.
 *
 * @subject A string of JSON, or its UTF-8 bytes. Text that is not JSON fails with or without `.not`, and the failure
 * shows where it goes wrong.
 * @param expected The expected value, or a matcher for it. It may hold matchers at any depth.
 * @valueOnly This matcher has no method on `expect(…)`. Import it, and nest it or apply it with `toMeet`.
 * @example
 * expect('{"id": 7, "tags": ["new"]}').toMeet(matchJson({ id: beGreaterThan(0), tags: ['new'] }))
 * expect({ body: '{"id": 7, "name": "Rex"}' }).toHaveProperties({ body: matchJson(haveProperties({ id: 7 })) })
 * @failing
 * expect('{"id": 7}').toMeet(matchJson({ id: 8 }))
 * // Expected: to be JSON for { id: 8 }
 * // But:      .id: expected 8, got 7
 */
export const matchJson: (expected: unknown) => Matcher = defineBuiltIn({
  name: 'matchJson',
  args: [aValue],
  prepare(expected: unknown) {
    if (expected === undefined)
      throw new TypeError('got undefined, which JSON cannot hold; for any JSON, write anything()')
    return [expected, isAsymmetric(expected) ? expected : equal(expected)]
  },
  prerequisite: aTextOrBytes,
  match(actual: unknown, expected, condition) {
    const text = textOrDecoded(actual)
    if (text === undefined) return invalid('its bytes are not UTF-8')
    const parsed = parseJson(text)
    if (parsed === undefined) return invalid(() => describeJsonFault(text))
    if (isNestedTooDeep(parsed)) throw limitError(TOO_DEEP)
    return unlessSlip(part([], parsed, condition), () => (holdsBareValue(expected) ? NEVER_IN_JSON : undefined))
  },
  message: (expected, _condition) => `be JSON for ${expectedAs(expected, 'a value')}`,
})
