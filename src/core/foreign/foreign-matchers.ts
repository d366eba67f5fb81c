// Lets other libraries' matchers be nested in ours: those of the runners, of their plugins and of Sinon.

import type { PlainParts } from '../../compare/rules'
import { currentHost } from '../../host/host'
import { FORM_FACTORY, isOwnForm } from '../../host/own-forms'
import type { ExtendedForm, Tester } from '../../host/services'
import type { Outcome } from '../../outcome/outcome'
import { amended, MATCH, phraseOf, threw } from '../../outcome/outcome'
import { askAgain } from '../../outcome/pauses'
import { currentRun } from '../../outcome/run'
import { invalid, mismatch } from '../../outcome/verdict'
import type { Work } from '../../outcome/work'
import { andThen } from '../../outcome/work'
import { print } from '../../print/print'
import { linesOf } from '../../print/strings'
import { once } from '../../runtime/once'
import { type AsymmetricMatcher, isFunction, isThenable, type Members } from '../../values/guards'
import { type Answerer, interpret, WRITE_ASYNC_MATCHER } from '../answers'
import { checkIn } from '../brands'
import type { Check } from '../check'
import { judge } from '../check'
import { foreignReason, isAsyncForm, isExtendedForm } from './foreign-reason'

const FOREIGN_MATCHER: Answerer = { role: 'the matcher', whyNoPromise: WRITE_ASYNC_MATCHER }

const ASYNC_FORM = invalid(
  `its method returns a promise, which its asymmetric form does not wait for; ${WRITE_ASYNC_MATCHER}`,
)
const NO_BUN_ENTRY = invalid("only Bun can apply Bun's matchers; preload nimble-matchers/bun")

/**
 * The raw `pass` of a matcher such as `expect.toBeEven()`. It is undefined if the method is async. `expect.not` would
 * negate that to true, so we ask a copy that is not negated.
 */
function passOf(form: ExtendedForm & AsymmetricMatcher, actual: unknown): unknown {
  const plain = { inverse: { value: false }, getMatcherContext: { value: form.getMatcherContext?.bind(form) } }
  return (form.inverse ? (Object.create(form, plain) as AsymmetricMatcher) : form).asymmetricMatch(actual)
}

/** Asks a foreign matcher about a value. It returns an invalid outcome if that matcher cannot be used here. */
function answerFrom(matcher: AsymmetricMatcher & Members, actual: unknown, testers: () => Tester[]): unknown {
  if (isExtendedForm(matcher)) {
    const pass = passOf(matcher, actual)
    if (pass === undefined && isAsyncForm(matcher, actual)) return ASYNC_FORM
    return matcher.inverse ? !pass : pass
  }
  if (isFunction(matcher.asymmetricMatch))
    return (matcher as Members & { asymmetricMatch: CallableFunction }).asymmetricMatch(actual, testers())
  const { opaqueMatchers, equals } = currentHost()
  if (opaqueMatchers?.is(matcher)) return equals?.(actual, matcher) ?? NO_BUN_ENTRY
  const answer = (matcher.test as (actual: unknown) => unknown)(actual)
  // Sinon takes any truthy answer for a match.
  return isThenable(answer) ? answer : !!answer
}

/** Functions that nesting.ts passes in. Importing them would make a circle of imports. */
export interface ForeignServices {
  testers(): Tester[]
  plainPartsOf(matcher: AsymmetricMatcher): PlainParts | undefined
  /**
   * Returns a search for where the subject differs, as inside `expect.objectContaining`. Undefined for a matcher that
   * we cannot look into.
   */
  lookInside(matcher: AsymmetricMatcher, actual: unknown): (() => Work) | undefined
}

/**
 * The outcome when a foreign matcher said no. Its verdict stands. We look for the path of the difference only when a
 * message is built.
 */
function foreignMismatch(matcher: AsymmetricMatcher, actual: unknown, services: ForeignServices): Outcome {
  const outcome: Outcome = mismatch(() => linesOf(foreignReason(matcher, actual)))
  const findPlaces = services.lookInside(matcher, actual)
  if (!findPlaces) return outcome
  const run = currentRun()
  const placed = once(() => askAgain(run, findPlaces) ?? MATCH)
  return amended(outcome, { refine: () => (placed().status === 'mismatch' ? placed() : undefined) })
}

export function foreignCheck(matcher: AsymmetricMatcher, services: ForeignServices): Check {
  return {
    test(actual) {
      try {
        const answer = answerFrom(matcher as AsymmetricMatcher & Members, actual, services.testers)
        // The runners' own matchers may answer with a falsy value that is no boolean.
        return answer ? interpret(answer, FOREIGN_MATCHER) : foreignMismatch(matcher, actual, services)
      } catch (thrown) {
        return threw(thrown, 'the matcher')
      }
    },
    plainParts: () => services.plainPartsOf(matcher),
    phrase: () => `match ${print(matcher)}`,
    label: () => print(matcher),
  }
}

/** The check for `expect.not.toBeArray()` and its like. It swaps match and mismatch, and invalid stays invalid. */
function inverseOf(check: Check): Omit<Check, 'label'> {
  const invert = (outcome: Outcome): Outcome => {
    if (outcome.status === 'invalid') return amended(outcome, { claim: undefined })
    return outcome.status === 'mismatch' ? MATCH : amended(outcome, { status: 'mismatch' })
  }
  return { test: (actual) => andThen(judge(check, actual), invert), phrase: () => `not ${phraseOf(check)}` }
}

const checksOfForms = new WeakMap<object, Check>()

/**
 * The check for one of our methods used as `expect.toBeKindOf(Dog)`. We build it directly, since going through the
 * runner would lose its reason and turn invalid into false.
 */
export function checkOfOwnForm(form: object): Check | undefined {
  if (!isOwnForm(form)) return undefined
  if (!checksOfForms.has(form)) {
    const check = checkIn(form[FORM_FACTORY](...form.sample)) as Check
    checksOfForms.set(form, { ...(form.inverse ? inverseOf(check) : check), label: () => print(form) })
  }
  return checksOfForms.get(form)
}
