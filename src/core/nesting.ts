import { Comparison, type EqualityRules } from '../compare/walk'
import { MISMATCH, type Outcome, threw, unjudged } from '../outcome/outcome'
import { print } from '../print/print'
import { type AsymmetricMatcher, isAsymmetric, isSequence } from '../values/guards'
import { checkIn, factoryInfoOf } from './brands'
import { type Check, judge, progress } from './check'
import { registeredTesters, type Tester } from './testers'
import { interpret } from './verdict'

export function uncalledAdvice(value: unknown): string | undefined {
  const name = typeof value === 'function' ? factoryInfoOf(value)?.name : undefined
  return name && `${name} was left uncalled: write ${name}(…)`
}

/** Vitest's own matchers call any two Sets or Maps equal unless a tester says otherwise. */
const sequenceTester: Tester = (actual, expected) =>
  isSequence(actual) && isSequence(expected) && !Array.isArray(expected)
    ? compare(actual, expected).status === 'match'
    : undefined

function foreignCheck(matcher: AsymmetricMatcher): Check {
  const ask = matcher.asymmetricMatch as (actual: unknown, testers: Tester[]) => unknown
  return {
    test(actual) {
      try {
        const answer = ask.call(matcher, actual, [...registeredTesters(), sequenceTester])
        // The runners' own matchers may answer with a falsy value that is no boolean.
        return answer ? interpret(answer, 'the matcher') : MISMATCH
      } catch (thrown) {
        return threw(thrown, 'the matcher')
      }
    },
    phrase: () => `match ${print(matcher)}`,
    label: () => print(matcher),
  }
}

/** The check of a matcher of any origin, or undefined for a plain value. */
export function matcherCheck(value: unknown): Check | undefined {
  return isAsymmetric(value) ? (checkIn(value) ?? foreignCheck(value)) : undefined
}

function applyMatcher(actual: unknown, expected: object, depth: number): Outcome | undefined {
  const check = matcherCheck(expected)
  if (!check) {
    const advice = uncalledAdvice(expected)
    return advice ? unjudged(advice) : undefined
  }
  const state = progress()
  const outerDepth = state.dataDepth
  state.dataDepth = depth
  try {
    return judge(check, actual)
  } finally {
    state.dataDepth = outerDepth
  }
}

const STRICT: EqualityRules = { isStrict: true, askTesters: undefined, applyMatcher }
const LOOSE: EqualityRules = { isStrict: false, askTesters: undefined, applyMatcher }

function rulesWith(testers: readonly Tester[]): EqualityRules {
  if (testers.length === 0) return LOOSE
  const context: ThisParameterType<Tester> = {
    equals(actual, expected, innerTesters = []) {
      const outcome = new Comparison(rulesWith(innerTesters), false, 0).compare(actual, expected, false)
      if (outcome.status === 'invalid')
        throw new Error(outcome.limit ?? 'the tester compared values that cannot be judged')
      return outcome.status === 'match'
    },
  }
  const askTesters = (actual: unknown, expected: unknown): boolean | undefined => {
    for (const tester of testers) {
      const answer = tester.call(context, actual, expected, testers)
      if (answer !== undefined) return answer
    }
    return undefined
  }
  return { isStrict: false, askTesters, applyMatcher }
}

/** A walk that compares as `equal` does, and applies every matcher that it meets. */
export function comparison(): Comparison {
  return new Comparison(rulesWith(registeredTesters()), true, progress().dataDepth)
}

export function strictComparison(): Comparison {
  return new Comparison(STRICT, true, progress().dataDepth)
}

export function compare(actual: unknown, expected: unknown): Outcome {
  return comparison().compare(actual, expected, false)
}

function equalityCheck(expected: unknown): Check {
  return {
    test: (actual) => comparison().compare(actual, expected, false),
    phrase: () => `equal ${print(expected)}`,
    label: () => print(expected),
  }
}

/** What anything expected becomes: a matcher stays itself, and a plain value means `equal(value)`. */
export function checkFor(expected: unknown): Check {
  return matcherCheck(expected) ?? equalityCheck(expected)
}
