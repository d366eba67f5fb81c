import { type Outcome, threw } from '../../outcome/outcome'
import { invalid, type Verdict } from '../../outcome/verdict'
import { nestedText, print } from '../../print/print'
import { oneLine, quotedLines } from '../../print/strings'
import { isFunction, isNil, isPlainObject } from '../../values/guards'
import { keysOf } from '../../values/members'
import { interpret } from '../answers'
import { inContext, reject } from '../arguments'
import { FACTORY, type FactoryInfo } from '../brands'
import { toMatcher } from '../matcher'
import type { Answer, Known, Matcher } from '../matcher-types'

/** The compiler checks annotated parts before it has read the arguments from `match`, and all parts fit these. */
type Unread = never

/** The parts of a matcher. `Actual` is what the prerequisite lets through. */
export interface MatcherDefinition<Actual, Args extends unknown[]> {
  /** Whether the subject can be judged at all. Left out, it is "not nil". */
  prerequisite?:
    | ((actual: unknown, ...args: Known<Args>) => actual is Actual)
    | ((actual: unknown, ...args: Known<Args>) => boolean | Verdict)
  match: (actual: Actual, ...args: Args) => Answer
  /** One verb phrase, such as `'be even'`. The plain, negated and nested wording all come from it. */
  message: string | ((...args: Known<Args>) => string)
  /** Replaces the wording of a mismatch. */
  failureMessage?: (actual: NoInfer<Actual>, ...args: Known<Args>) => string
  /** Replaces the wording of a match under `.not`. */
  negatedFailureMessage?: (actual: NoInfer<Actual>, ...args: Known<Args>) => string
}

export const NIL_SUBJECT: Outcome = invalid('null and undefined cannot be judged by this matcher')

export function brandFactory<Factory extends object>(factory: Factory, info: FactoryInfo): Factory {
  return Object.defineProperties(factory, { [FACTORY]: { value: info }, name: { value: info.name } })
}

const OPTIONAL_PARTS = ['prerequisite', 'failureMessage', 'negatedFailureMessage']

function validate(definition: unknown): void {
  if (!isPlainObject(definition)) reject('an object with match and message', definition)
  const { match, message, ...rest } = definition
  if (!isFunction(match)) reject('a function as match', match)
  if (!isFunction(message) && (typeof message !== 'string' || message === '')) {
    reject('a verb phrase, or a function that gives one, as message', message)
  }
  for (const key of keysOf(rest) as string[]) {
    if (!OPTIONAL_PARTS.includes(key)) throw new TypeError(`unknown option ${print(key)}`)
    if (rest[key] !== undefined && !isFunction(rest[key])) reject(`a function as ${key}`, rest[key])
  }
}

/** Makes a matcher from a prerequisite, a match and a message. Call the result with the matcher's arguments. */
export function defineMatcher<Actual = NonNullable<unknown>, Args extends unknown[] = Unread>(
  definition: MatcherDefinition<Actual, Args>,
): (...args: [Args] extends [Unread] ? [] : Args) => Matcher<Actual>
export function defineMatcher(definition: MatcherDefinition<unknown, unknown[]>): (...args: unknown[]) => Matcher {
  inContext('defineMatcher', () => validate(definition), defineMatcher)
  const { prerequisite, match, message, failureMessage, negatedFailureMessage } = definition

  const admit = (actual: unknown, args: unknown[]): Outcome | undefined => {
    if (!prerequisite) return isNil(actual) ? NIL_SUBJECT : undefined
    let outcome: Outcome
    try {
      outcome = interpret(prerequisite(actual, ...args), 'the prerequisite')
    } catch (thrown) {
      outcome = threw(thrown, 'the prerequisite')
    }
    if (outcome.status === 'match') return undefined
    return {
      ...outcome,
      status: 'invalid',
      reason: outcome.lazyReason ?? outcome.reason ?? "it does not meet the matcher's prerequisite",
    }
  }

  const factory = (...args: unknown[]): Matcher => {
    const phrase = (): string =>
      oneLine(nestedText(() => String(typeof message === 'string' ? message : message(...args))))
    return toMatcher({
      // A recursive matcher comes through here at every level, so it calls no helper on the way down.
      test(actual) {
        try {
          return admit(actual, args) ?? interpret(match(actual, ...args), 'the match function')
        } catch (thrown) {
          return threw(thrown, 'the match function')
        }
      },
      phrase,
      label: () => `Matcher<${phrase()}>`,
      wording(actual, negated) {
        const word = negated ? negatedFailureMessage : failureMessage
        return word && quotedLines(nestedText(() => String(word(actual, ...args))))
      },
    })
  }
  return brandFactory(factory, { name: 'yourMatcher', isValueOnly: false })
}
