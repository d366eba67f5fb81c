import type { Entry } from '../../core/arguments'
import { aCondition, aValue, entry, reject } from '../../core/arguments'
import { defineAsyncBuiltIn } from '../../core/definitions/built-in'
import { arg } from '../../core/definitions/entries'
import { withFacts } from '../../core/definitions/facts'
import { followUp, untilMismatch } from '../../core/definitions/follow-up'
import { allParts, anyPart, part } from '../../core/definitions/parts'
import { expectedAs, phrase, valueThat } from '../../core/definitions/phrase'
import type { Answer, AsyncCondition, AsyncMatcher } from '../../core/matcher-types'
import { satisfy } from '../../matchers/logic/satisfy'
import type { Verdict } from '../../outcome/verdict'
import { invalid, mismatch } from '../../outcome/verdict'
import { linesOf } from '../../print/strings'
import { printSubject } from '../../print/subject'
import type { FetchResponse } from '../../values/guards'
import { isAsymmetric, isFunction, isPlainObject, isRegExp, isResponse } from '../../values/guards'
import { keysOf } from '../../values/members'
import type { TimeoutOptions } from '../../waiting/time/deadline'
import { timeoutOf } from '../../waiting/time/deadline'
import { aTimeout } from '../arguments'
import { type Body, readStartOfBody, readWholeBody } from './body'
import { matchJson } from './matchJson'

/** What a response has to have. Give at least one of these, and not both `json` and `text`. */
export interface ExpectedResponse {
  /**
   * The status code, or a matcher or a predicate for it.
   *
   * @default any status
   */
  readonly status?: AsyncCondition<number>
  /**
   * Some of the headers, by name in any letter case. Each is a string, a RegExp, a matcher or a predicate. A header
   * that is missing is `null`, so `beNil()` says that the response lacks that header.
   *
   * @default any headers
   */
  readonly headers?: { readonly [name: string]: AsyncCondition<string> | RegExp }
  /**
   * What the body has to parse to, as in `matchJson`.
   *
   * @default any body
   */
  readonly json?: unknown
  /**
   * The body as a string, or a RegExp, a matcher or a predicate for it.
   *
   * @default any body
   */
  readonly text?: AsyncCondition<string> | RegExp
}

/**
 * Validates the argument for a field that is a number or a string. A plain value of another type is refused, as it
 * could never match.
 */
const conditionOn = (type: 'number' | 'string', what: string): Entry<unknown> =>
  entry((value) => {
    const isPattern = type === 'string' && (value === null || isRegExp(value))
    if (typeof value !== type && !isPattern && !isFunction(value) && !isAsymmetric(value))
      reject(`a ${type}, a matcher or a predicate as ${what}`, value)
    return aCondition(value)
  })

const someHeaders = entry((headers) => {
  if (!isPlainObject(headers) || keysOf(headers).length === 0) reject('an object with one or more headers', headers)
  for (const [name, condition] of Object.entries(headers)) {
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name)) reject('the name of a header', name)
    conditionOn('string', `the header ${name}`)(condition)
  }
})

const KEYS = {
  status: conditionOn('number', 'the status'),
  headers: someHeaders,
  json: aValue,
  text: conditionOn('string', 'the text'),
}

function checkKeys(expected: ExpectedResponse | undefined): asserts expected is ExpectedResponse {
  const given = Object.entries(expected ?? {})
  if (given.length === 0) throw new TypeError('give at least one of status, headers, json and text')
  // Refuse `{ status: undefined }`. It is probably a typo, and ignoring it would check nothing.
  const empty = given.find(([, value]) => value === undefined)
  if (empty) throw new TypeError(`${empty[0]} is undefined; leave it out, or give what to expect`)
  if (expected?.json !== undefined && expected.text !== undefined)
    throw new TypeError('give json or text, and not both')
}

function judgeHeader({ headers }: FetchResponse, name: string, condition: AsyncCondition<unknown>): Answer {
  const path = ['headers', name.toLowerCase()]
  const value = headers.get(name)
  if (value === null) {
    const absent = satisfy(() => mismatch('it is missing'), phrase(condition))
    return followUp(part(path, null, condition), (status) =>
      status === 'match' ? undefined : part(path, null, absent),
    )
  }
  // `get` joins several cookies into one string. A test means that any one of them matches, so they are read
  // separately.
  const cookies = name.toLowerCase() === 'set-cookie' ? (headers.getSetCookie?.() ?? []) : []
  return cookies.length > 1
    ? anyPart(cookies.map((cookie) => part<unknown>(path, cookie, condition)))
    : part<unknown>(path, value, condition)
}

function judgeHead(response: FetchResponse, { status, headers = {} }: ExpectedResponse): Answer {
  return allParts([
    ...(status === undefined ? [] : [part('status', response.status, status)]),
    ...Object.entries(headers).map(([name, condition]) => judgeHeader(response, name, condition)),
  ])
}

function judgeBody({ text, shortfall }: Body, expected: ExpectedResponse): Answer {
  if (shortfall) return invalid(shortfall)
  if (expected.text !== undefined) return part<unknown>('text', text, expected.text)
  return part('json', text, matchJson(expected.json))
}

function describeBody({ text, shortfall }: Body, { bodyUsed }: FetchResponse): string[] {
  if (text !== '') return [...linesOf(printSubject(text)), ...(shortfall ? ['… and more may follow'] : [])]
  if (!shortfall) return ['empty']
  return [bodyUsed ? 'read already, so it cannot be shown' : 'nothing of it had come']
}

/**
 * The prerequisite of matchers that check a Response. The compile-time checks of `nimble-matchers/strict` are generated
 * from the tag below.
 *
 * @judges a Response
 */
function aResponse(actual: unknown): boolean | Verdict {
  return isResponse(actual) || invalid('only a fetch Response has a status and a body that can be read')
}

function describeExpected({ status, headers = {}, json, text }: ExpectedResponse): string {
  const wishes = [
    status !== undefined && valueThat(status, 'a status', 'the status '),
    ...Object.entries(headers).map(([name, condition]) =>
      valueThat(condition, `a header ${name}`, `the header ${name}: `),
    ),
    json !== undefined && expectedAs(json, 'JSON', 'the JSON '),
    text !== undefined && valueThat(text, 'a text', 'the text '),
  ]
  return `be a response with ${wishes.filter(Boolean).join(' and ')}`
}

/**
 * Matches a `Response` of `fetch` by its status, its headers and its body. It is async, so apply it with `toMeetAsync`
 * and await it.
 *
 * Every failure shows the status and the start of the body. The matcher reads a clone, so your test can still read the
 * body afterwards. A body may have up to 64 MiB.
 *
 * @subject A `Response`. If you check the body, it must not have been read yet.
 * @param expected An object with at least one of the keys `status`, `headers`, `json` and `text`. Do not give both
 * `json` and `text`.
 * @valueOnly This matcher has no method on `expect(…)`. Import it, and nest it or apply it with `toMeetAsync`.
 * @example
 * const response = Response.json({ id: 7 }, { status: 201 })
 * await expect(response).toMeetAsync(matchResponse({ status: 201, headers: { 'Content-Type': /json/ }, json: { id: 7 } }))
 * @failing
 * const response = new Response('no such dog', { status: 404 })
 * await expect(response).toMeetAsync(matchResponse({ status: 200 }))
 * // Expected: to be a response with the status 200
 * // Body:     'no such dog'
 * // But:      .status: expected 200, got 404
 */
export const matchResponse: (expected: ExpectedResponse, options?: TimeoutOptions) => AsyncMatcher = defineAsyncBuiltIn(
  {
    name: 'matchResponse',
    args: [arg.options(KEYS), arg.options({ timeout: aTimeout })],
    prepare(expected: ExpectedResponse, options?: TimeoutOptions) {
      checkKeys(expected)
      return [expected, options]
    },
    prerequisite: aResponse,
    async match(response: FetchResponse, expected, options) {
      const timeout = timeoutOf(options)
      let body = await readStartOfBody(response, timeout)
      const judgeWholeBody = async (): Promise<Answer> => {
        if (body.shortfall) body = await readWholeBody(response, timeout)
        return judgeBody(body, expected)
      }
      const asksForBody = expected.json !== undefined || expected.text !== undefined
      // A wrong status or header is a mismatch whatever the body is, so the rest of the body is not waited for then.
      const answer = untilMismatch(asksForBody ? 2 : 1, (step) =>
        step === 0 ? judgeHead(response, expected) : allParts([judgeWholeBody()]),
      )
      return withFacts(answer, {
        Status: () => `${response.status} ${response.statusText ?? ''}`.trim(),
        Body: () => describeBody(body, response),
      })
    },
    message: describeExpected,
  },
)
