import { searchText } from '../../compare/text'
import { answerFromWork } from '../../core/answers'
import { aClass, anExpected, anInspector, aValue, inContext, type Reader, reject } from '../../core/arguments'
import { type Check, judge, labelOf } from '../../core/check'
import type { Answer, Anything, AsyncInspector, Class, InstanceOf } from '../../core/matcher-types'
import { checkFor } from '../../core/nesting'
import { Faults, MATCH, MISMATCH, type Outcome, phraseOf } from '../../outcome/outcome'
import { mismatch } from '../../outcome/verdict'
import { inside, type Steps, type Work } from '../../outcome/work'
import { describeClass, describeKind } from '../../print/contrast'
import { nearestPassage } from '../../print/passage'
import { print } from '../../print/print'
import { isWordingFailure } from '../../print/room'
import { linesOf } from '../../print/strings'
import { type ClassLike, isConstructor, isKindOf } from '../../values/classes'
import {
  type AsymmetricMatcher,
  hasIdentity,
  isAsymmetric,
  isPlainObject,
  isRegExp,
  type Members,
} from '../../values/guards'
import { isError } from '../../values/kinds'
import { keysOf } from '../../values/members'
import { haveProperties } from '../general/haveProperties'
import { someProperties } from '../general/some-properties'

/** The keys that describe an expected error. Give at least one, in any mix. The error has to meet each one given. */
export interface ErrorLabels<Type extends Class = ErrorConstructor> {
  /**
   * The class of the error. An instance of a subclass matches too.
   *
   * @default any class
   */
  readonly errorType?: Type
  /**
   * The thrown value itself, which need not be an error, or a matcher for it. Two errors have to agree in their class,
   * their message and their own properties.
   *
   * @default any value
   */
  readonly specificError?: Anything
  /**
   * The whole message as a string. To check a part of it, give a RegExp or a matcher.
   *
   * @default any message
   */
  readonly message?: string | RegExp | AsymmetricMatcher
  /**
   * Some properties of the error, such as `{ code: 'ENOENT' }`. They are compared as in `haveProperties`.
   *
   * @default any properties
   */
  readonly properties?: object
  /**
   * A function that gets the error, or a matcher for the error. The function may return a boolean or make its own
   * assertions. If one of those assertions fails, the outer assertion fails with or without `.not`.
   *
   * @default none
   */
  readonly errorHandler?: AsyncInspector<InstanceOf<Type>> | AsymmetricMatcher
}

/**
 * A class, an error, a substring or RegExp of the message, a matcher, or an object such as `{ errorType, message }`.
 */
export type ExpectedError<Type extends Class = ErrorConstructor> =
  ErrorLabels<Type> | Class | Error | string | RegExp | AsymmetricMatcher

function typeCheck(type: ClassLike): Check {
  const test = (error: unknown): Outcome => {
    const summary = (): string => `expected a kind of ${describeClass(type)}, but ${describeKind(error, type)}`
    return isKindOf(error, type) ? MATCH : { ...MISMATCH, reason: summary, summary }
  }
  return { test, phrase: () => `a kind of ${describeClass(type)}`, label: () => describeClass(type) }
}

function textCheck(phrase: () => string, test: (text: string) => Outcome): Check {
  return { test: (text) => test(text as string), phrase, label: phrase }
}

const patternCheck = (pattern: RegExp): Check =>
  textCheck(
    () => `match ${print(pattern)}`,
    (text) => searchText(text, pattern),
  )

const substringCheck = (sought: string): Check =>
  textCheck(
    () => `contain ${print(sought)}`,
    (text) => (text.includes(sought) ? MATCH : mismatch(() => linesOf(nearestPassage(text, sought).trim()))),
  )

function messageCheck(check: Check): Check {
  const test = (error: unknown): Work => {
    if (typeof error === 'string') return judge(check, error)
    const message = hasIdentity(error) ? error.message : undefined
    if (typeof message === 'string') return inside(judge(check, message), ['message'])
    return mismatch(() => `${print(error)} has no message`)
  }
  return { test, phrase: () => `an error whose message should ${phraseOf(check)}`, label: check.label }
}

function valueCheck(check: Check): Check {
  return { test: (error) => judge(check, error), phrase: () => labelOf(check), label: check.label }
}

/**
 * The options that describe an error, in the order in which they are checked. `errorHandler` is last, so that its
 * callback only sees an error of the right type.
 */
const LABELS: Record<string, Reader<Check>> = {
  errorType(type) {
    if (type === undefined) reject('a class', type, 'a circular import or a misspelt name may have left it so')
    return typeCheck(aClass(type))
  },
  specificError: (error) => valueCheck(anExpected(error)),
  message(message) {
    if (isRegExp(message)) return messageCheck(patternCheck(message))
    if (typeof message === 'string' || isAsymmetric(message)) return messageCheck(checkFor(message))
    return reject('a string, a RegExp or a matcher', aValue(message))
  },
  properties(properties) {
    const check = checkFor(haveProperties(someProperties(properties)))
    const test = (error: unknown): Work =>
      hasIdentity(error) ? check.test(error) : mismatch(() => `${print(error)} has no properties`)
    return { test, phrase: () => `an error with the properties ${print(properties)}`, label: check.label }
  },
  errorHandler(handler) {
    const check =
      typeof handler === 'function' || isAsymmetric(handler) ? anInspector(handler) : reject('a function', handler)
    return {
      ...valueCheck(check),
      phrase: () =>
        isWordingFailure() ? 'an error that passes its errorHandler' : 'an error that passes its inspector',
    }
  },
}

/**
 * Joins the descriptions of the options. A failure says "an error" only once. The matcher's printed name repeats "an
 * error" for each option. It must stay that way, as users' snapshots hold that text.
 */
function describeLabels([first = '', ...others]: readonly string[]): string {
  if (!isWordingFailure()) return [first, ...others].join(' and ')
  return [first, ...others.map((part) => part.replace(/^an error /, ''))].join(', ')
}

function labelsCheck(labels: Members): Check {
  const known = Object.keys(LABELS)
  const unknown = keysOf(labels).find((key) => !known.includes(key as string))
  if (unknown !== undefined) throw new TypeError(`unknown label ${print(unknown)}; the labels are ${known.join(', ')}`)
  const given = known.filter((label) => label in labels)
  if (given.length === 0) reject(`at least one of the labels ${known.join(', ')}`, labels)
  const checks = given.map((label) => inContext(label, () => (LABELS[label] as Reader<Check>)(labels[label])))
  function* test(error: unknown): Steps {
    const faults = new Faults()
    for (const [index, check] of checks.entries()) {
      if (given[index] !== 'errorHandler' || faults.all().status !== 'mismatch') faults.add(yield check.test(error))
    }
    return faults.all()
  }
  const phrase = (): string => describeLabels(checks.map(phraseOf))
  return { test, phrase, label: phrase }
}

/** Reads an expected error as a check on any thrown value. Its phrase is a noun, such as "a kind of TypeError". */
export const anExpectedError: Reader<Check> = (expected) => {
  if (isAsymmetric(expected) || isError(expected)) return valueCheck(checkFor(expected))
  if (typeof expected === 'string') return messageCheck(substringCheck(expected))
  if (isRegExp(expected)) return messageCheck(patternCheck(expected))
  if (isPlainObject(expected)) return labelsCheck(expected)
  if (isConstructor(aValue(expected))) return typeCheck(expected as ClassLike)
  return reject(
    'a class, an error, a string, a RegExp, a matcher or labels',
    expected,
    'give any other value as { specificError }, and a callback as { errorHandler }',
  )
}

/** Whether a thrown value is the expected error. A failure lists each option, such as `message`, that does not hold. */
export const judgeError = (error: unknown, expected: Check): Answer =>
  answerFromWork(() => inside(expected.test(error), []))
