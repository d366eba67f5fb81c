import { MATCH, type Outcome, threw } from '../outcome/outcome'
import { invalid } from '../outcome/verdict'
import { print } from '../print/print'
import { clip, oneLine, quotedLines, withoutColours } from '../print/strings'
import { printCauses } from '../print/thrown'
import { isError } from '../values/kinds'
import { interpret } from './answers'
import type { Check } from './check'

type Callback = (actual: unknown) => unknown

/** A callback's name, or its source if it has none. */
export function nameOfCallback(callback: Callback): string {
  return oneLine(clip(callback.name || Function.prototype.toString.call(callback).replace(/\s+/g, ' '), 80))
}

const NO_ANSWER = invalid(
  'the predicate returned undefined instead of a boolean, mismatch() or invalid(); to run assertions in it, wrap it in passAssertions',
)

export function predicateCheck(predicate: Callback): Check {
  return {
    test(actual) {
      try {
        const result = predicate(actual)
        return result === undefined || isAssertionChain(result) ? NO_ANSWER : interpret(result, 'the predicate')
      } catch (thrown) {
        return threw(thrown, 'the predicate')
      }
    },
    phrase: () => `satisfy ${nameOfCallback(predicate)}`,
    label: () => print(predicate),
  }
}

export function inspectorFailure(thrown: unknown): Outcome {
  if (!isError(thrown)) return threw(thrown, 'the inspector')
  const summary = (): string =>
    `the inspector threw:\n| ${quotedLines(withoutColours(String(thrown.message)))}${printCauses(thrown)}`
  return { status: 'invalid', reason: summary, summary }
}

/** Vitest's and Chai's assertions return their chain, which an arrow with no braces passes on. */
function isAssertionChain(result: unknown): boolean {
  return typeof result === 'object' && result !== null && '__flags' in result
}

export function inspectorCheck(inspector: Callback, judgeThrow = inspectorFailure): Check {
  return {
    test(actual) {
      try {
        const result = inspector(actual)
        return result === undefined || isAssertionChain(result) ? MATCH : interpret(result, 'the inspector')
      } catch (thrown) {
        return judgeThrow(thrown)
      }
    },
    phrase: () => 'pass its inspector',
    label: () => print(inspector),
  }
}
