import { amended, isExplained, MATCH, type Outcome, partsOf, phraseOf, reasonOf, within } from '../../outcome/outcome'
import { takingTime, USE_ASYNC_FORM } from '../../outcome/pauses'
import { invalid } from '../../outcome/verdict'
import { worded } from '../../outcome/wording'
import { andThen, type Work } from '../../outcome/work'
import { nestedText, print } from '../../print/print'
import { listSome, oneLine, quotedLines } from '../../print/strings'
import { isArray } from '../../runtime/intrinsics'
import { once } from '../../runtime/once'
import { isNil, isThenable, silence } from '../../values/guards'
import { type Answerer, answerOf, WRITE_ASYNC_MATCHER } from '../answers'
import { inContext, readArguments, reject } from '../arguments'
import { FACTORY, type FactoryInfo } from '../brands'
import { someIgnoreSubject } from '../callbacks'
import { type Check, judge } from '../check'
import { toMatcher } from '../matcher'
import type { Answer, AsyncMatcher, Matcher } from '../matcher-types'
import type {
  ArgumentsOf,
  AsCallback,
  GenericDefinition,
  GivenOr,
  IfNarrower,
  MatcherDefinition,
  Unread,
} from './definition-types'
import type {
  DefaultParameters,
  DescribedDefinition,
  FactoryArguments,
  IfDescribed,
  ProvenBy,
} from './described-definition'
import type { EngineOptions } from './engine'
import { checkedEntries, readersFor } from './entries'
import { prerequisiteCheck } from './prerequisite'
import { validateDefinition } from './validate'
import { withSlips } from './with-slips'

/** A definition at run time, whichever options it has. */
export type Definition = Omit<MatcherDefinition<unknown, unknown[], unknown, unknown, unknown[]>, 'args'> &
  Partial<EngineOptions<unknown, unknown[]>> & { args?: unknown }

type AsyncAnswer = Answer | PromiseLike<Answer>

type Factory = (...args: unknown[]) => Matcher

/** Gives a match if a subject can be judged, and is invalid if not. */
type Admit = (actual: unknown, args: unknown[]) => Work

export const NIL_SUBJECT: Outcome = invalid('null and undefined cannot be judged by this matcher')
const NOT_ADMITTED: Outcome = invalid("it does not meet the matcher's prerequisite")

function refusedBy(outcome: Outcome): Outcome {
  if (outcome.status !== 'mismatch') return outcome
  return isExplained(outcome) ? amended(outcome, { status: 'invalid' }) : NOT_ADMITTED
}

function admitterFor({ name, prerequisite }: Definition): Admit {
  if (!prerequisite) return (actual) => (isNil(actual) ? NIL_SUBJECT : MATCH)
  const check = prerequisiteCheck(prerequisite)
  if (check) {
    const note = (): string => `its prerequisite is to ${phraseOf(check)}`
    // The note already says what was asked, so the difference only has to say why that failed.
    const why = (outcome: Outcome): Outcome =>
      partsOf(outcome).length > 0
        ? outcome
        : amended(outcome, { summary: () => reasonOf(outcome) || `got ${print(outcome.actual)}` })
    return (actual) =>
      andThen(judge(check, actual), (outcome) =>
        outcome.status === 'match' ? MATCH : refusedBy(within(why(outcome), [], note)),
      )
  }
  const answerer: Answerer = {
    role: 'the prerequisite',
    watched: name === undefined ? 'parts' : 'parts and evaluations',
    whyNoPromise: 'wrap it in satisfy, and use toMeetAsync',
  }
  return (actual, args) => andThen(answerOf(prerequisite as () => unknown, [actual, ...args], answerer), refusedBy)
}

/** Makes the test of a matcher from its arguments. */
function testMakerFor(definition: Definition, isAsync: boolean): (args: unknown[]) => Check['test'] {
  const { name, match, judge: judgeDirectly } = definition
  const admit = admitterFor(definition)
  const answerer: Answerer = {
    role: 'the match function',
    watched: name === undefined ? 'parts' : 'every answer',
    whyNoPromise: isAsync ? undefined : WRITE_ASYNC_MATCHER,
  }
  const testAfter = (admitted: Work, actual: unknown, args: unknown[]): Work =>
    andThen(admitted, (outcome) => {
      if (outcome.status !== 'match') return outcome
      return judgeDirectly ? judgeDirectly(actual, ...args) : answerOf(match, [actual, ...args], answerer)
    })
  return (args) => (actual) => {
    const admitted = admit(actual, args)
    // A recursive matcher comes through here at every level, so the usual case calls no helper on the way down.
    return admitted === MATCH && !judgeDirectly
      ? answerOf(match, [actual, ...args], answerer)
      : testAfter(admitted, actual, args)
  }
}

function checkMakerFor(definition: Definition, isAsync: boolean): (args: unknown[], given: unknown[]) => Check {
  const { name, prepare, message, failureMessage, negatedFailureMessage, headline, plainParts } = definition
  const testWith = testMakerFor(definition, isAsync)
  return (args, given) => {
    const test = testWith(args)
    const word = (): string => worded(() => String(typeof message === 'string' ? message : message(...args)))
    // A matcher with no name prints as `Matcher<its phrase>`. So building its phrase counts as one level of nested
    // printing.
    const phrase = (): string => oneLine(name === undefined ? nestedText(word) : word())
    const refusal = (): string => `${name ?? 'the matcher'} takes time; ${USE_ASYNC_FORM}`
    return {
      isAsync,
      test: isAsync ? (actual) => takingTime(() => test(actual), refusal) : test,
      phrase,
      label: () => (name === undefined ? `Matcher<${phrase()}>` : `${name}(${listSome(given, print)})`),
      headline: headline && (() => headline(...args)),
      ignoresSubject: prepare && (() => someIgnoreSubject(args)),
      plainParts: plainParts && (() => plainParts(...args)),
      wording(actual, negated) {
        const own = negated ? negatedFailureMessage : failureMessage
        return own && quotedLines(nestedText(() => worded(() => String(own(actual, ...args)))))
      },
    }
  }
}

function prepared(prepare: (...given: unknown[]) => unknown, given: unknown[]): unknown[] {
  const args = prepare(...given)
  if (isThenable(args)) silence(args)
  return isArray(args) ? args : reject('prepare to return a list of arguments', args)
}

/** The function that makes matchers of a definition. It does no work on the definition until it is first called. */
export function factoryFor(definition: Definition, isAsync: boolean): Factory {
  const { name = 'yourMatcher' } = definition
  const setUp = once(() => ({
    readers: definition.args === undefined ? undefined : readersFor(definition.args),
    checkWith: checkMakerFor(definition, isAsync),
  }))
  const factory: Factory = (...given) => {
    const { readers, checkWith } = setUp()
    const { prepare, extend, slips } = definition
    if (readers) readArguments(name, readers, given, factory)
    const args = prepare ? inContext(name, () => prepared(prepare, given), factory) : given
    const plain = checkWith(args, given)
    const check = slips ? withSlips(plain, slips, given, factory) : plain
    const extended = extend?.(check, ...args)
    return toMatcher(extended?.check ?? check, extended?.members)
  }
  const info: FactoryInfo = { name, isAsync, definition }
  return Object.defineProperties(factory, { [FACTORY]: { value: info }, name: { value: name } })
}

/** A user's definition is checked at once, so that a mistake in it is reported on the line that made it. */
function checkedFactoryFor(given: unknown, isAsync: boolean): Factory {
  validateDefinition(given)
  const definition = given as Definition
  const args = definition.args === undefined ? undefined : checkedEntries(definition.args)
  return factoryFor({ ...definition, args, name: definition.name && oneLine(definition.name) }, isAsync)
}

/**
 * Makes a matcher from a prerequisite, a match and a message. Call the result with the matcher's arguments.
 * `prerequisite` gives the subject its type, and `args` gives the arguments theirs.
 */
export function defineMatcher<
  TypeArgument = never,
  const Entries = unknown,
  Prerequisite = unknown,
  Actual = ProvenBy<Prerequisite, NonNullable<unknown>>,
  Args extends unknown[] = DefaultParameters<Entries>,
  Given extends unknown[] = Unread,
>(
  this: IfDescribed<TypeArgument, Entries, Prerequisite>,
  definition: DescribedDefinition<Entries, Prerequisite, Actual, Args, Given, Answer>,
): (...args: FactoryArguments<Entries, Args, Given>) => Matcher<Actual, ProvenBy<Prerequisite>>
/** Makes a matcher from a prerequisite, a match and a message. A generic `match` keeps its type parameters. */
export function defineMatcher<
  Proven,
  Actual = Proven,
  Args extends unknown[] = Unread,
  Given extends unknown[] = Unread,
>(
  this: IfNarrower<Actual, Proven>,
  definition: GenericDefinition<Proven, Actual, Args, Answer, Given>,
): (...args: ArgumentsOf<GivenOr<Given, Args>>) => Matcher<Actual, Proven>
/** Makes a matcher from a prerequisite, a match and a message. Call the result with the matcher's arguments. */
export function defineMatcher<
  Actual = NonNullable<unknown>,
  Args extends unknown[] = Unread,
  Proven = unknown,
  Given extends unknown[] = Unread,
>(
  definition: MatcherDefinition<Actual, Args, Proven, Answer, Given>,
): (...args: ArgumentsOf<GivenOr<Given, Args>>) => Matcher<Actual, Proven>
// Given four overloads, the compiler reports a mistake against the last alone, and not once for each.
/** As a callback, such as that of `definitions.map`. */
export function defineMatcher<
  Actual,
  Args extends unknown[] = Unread,
  Proven = unknown,
  Given extends unknown[] = Unread,
>(
  definition: MatcherDefinition<Actual, Args, Proven, Answer, Given> | AsCallback<Given>,
): (...args: ArgumentsOf<GivenOr<Given, Args>>) => Matcher<Actual, Proven>
export function defineMatcher(definition: unknown): Factory {
  return inContext('defineMatcher', () => checkedFactoryFor(definition, false), defineMatcher)
}

/**
 * As `defineMatcher`, for a `match` that may return a promise. A rejection is invalid. The matcher nests wherever another
 * does, and is applied by `toMeetAsync`, `evaluateAsync` or a wait.
 */
export function defineAsyncMatcher<
  TypeArgument = never,
  const Entries = unknown,
  Prerequisite = unknown,
  Actual = ProvenBy<Prerequisite, NonNullable<unknown>>,
  Args extends unknown[] = DefaultParameters<Entries>,
  Given extends unknown[] = Unread,
>(
  this: IfDescribed<TypeArgument, Entries, Prerequisite>,
  definition: DescribedDefinition<Entries, Prerequisite, Actual, Args, Given, AsyncAnswer>,
): (...args: FactoryArguments<Entries, Args, Given>) => AsyncMatcher<Actual, ProvenBy<Prerequisite>>
/** As `defineMatcher`, for a `match` that may return a promise. */
export function defineAsyncMatcher<
  Proven,
  Actual = Proven,
  Args extends unknown[] = Unread,
  Given extends unknown[] = Unread,
>(
  this: IfNarrower<Actual, Proven>,
  definition: GenericDefinition<Proven, Actual, Args, AsyncAnswer, Given>,
): (...args: ArgumentsOf<GivenOr<Given, Args>>) => AsyncMatcher<Actual, Proven>
/** As `defineMatcher`, for a `match` that may return a promise. */
export function defineAsyncMatcher<
  Actual = NonNullable<unknown>,
  Args extends unknown[] = Unread,
  Proven = unknown,
  Given extends unknown[] = Unread,
>(
  definition: MatcherDefinition<Actual, Args, Proven, AsyncAnswer, Given>,
): (...args: ArgumentsOf<GivenOr<Given, Args>>) => AsyncMatcher<Actual, Proven>
/** As a callback, such as that of `definitions.map`. */
export function defineAsyncMatcher<
  Actual,
  Args extends unknown[] = Unread,
  Proven = unknown,
  Given extends unknown[] = Unread,
>(
  definition: MatcherDefinition<Actual, Args, Proven, AsyncAnswer, Given> | AsCallback<Given>,
): (...args: ArgumentsOf<GivenOr<Given, Args>>) => AsyncMatcher<Actual, Proven>
export function defineAsyncMatcher(definition: unknown): Factory {
  return inContext('defineAsyncMatcher', () => checkedFactoryFor(definition, true), defineAsyncMatcher)
}
