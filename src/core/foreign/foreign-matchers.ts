import type { PlainParts } from '../../compare/rules'
import { currentHost } from '../../host/host'
import { type ExtendedForm, FORM_FACTORY, isOwnForm, type Tester } from '../../host/services'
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

// The matchers of the runners, of their plugins and of Sinon.

const FOREIGN_MATCHER: Answerer = { role: 'the matcher', whyNoPromise: WRITE_ASYNC_MATCHER }

const ASYNC_FORM = invalid(
  `its method returns a promise, which its asymmetric form does not wait for; ${WRITE_ASYNC_MATCHER}`,
)
const NO_BUN_ENTRY = invalid("only Bun can apply Bun's matchers; preload nimble-matchers/bun")

/** The `pass` of a form's method. The form of `expect.not` would negate it, and so hide that there is none. */
function passOf(form: ExtendedForm & AsymmetricMatcher, actual: unknown): unknown {
  const plain = { inverse: { value: false }, getMatcherContext: { value: form.getMatcherContext?.bind(form) } }
  return (form.inverse ? (Object.create(form, plain) as AsymmetricMatcher) : form).asymmetricMatch(actual)
}

/** The answer of a matcher, or an outcome if it cannot be asked. */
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

/** What the layer of nesting gives to a foreign matcher's check. */
export interface ForeignServices {
  testers(): Tester[]
  plainPartsOf(matcher: AsymmetricMatcher): PlainParts | undefined
  /** Where a subject differs from what the matcher holds. Undefined if we cannot look inside that matcher. */
  lookInside(matcher: AsymmetricMatcher, actual: unknown): (() => Work) | undefined
}

/** The runner has given the verdict. Only a failure goes on to find the path inside the matcher. */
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

/** The asymmetric form of one of our own methods needs no runner here, and so keeps its reason and an invalid verdict. */
export function checkOfOwnForm(form: object): Check | undefined {
  if (!isOwnForm(form)) return undefined
  if (!checksOfForms.has(form)) {
    const check = checkIn(form[FORM_FACTORY](...form.sample)) as Check
    checksOfForms.set(form, { ...(form.inverse ? inverseOf(check) : check), label: () => print(form) })
  }
  return checksOfForms.get(form)
}
