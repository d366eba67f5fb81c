import { MATCH, type Outcome, threw, unjudged } from '../outcome/outcome'
import { print } from '../print/print'
import { clip, oneLine, quotedLines } from '../print/strings'
import { isError } from '../values/kinds'
import type { Check } from './check'
import { interpret } from './verdict'

type Callback = (actual: unknown) => unknown

const COLOUR = new RegExp(`${String.fromCharCode(27)}\\[[\\d;]*m`, 'g')

/** A callback's name, or its source if it has none. */
function nameOf(callback: Callback): string {
  return oneLine(clip(callback.name || Function.prototype.toString.call(callback).replace(/\s+/g, ' '), 80))
}

export function predicateCheck(predicate: Callback): Check {
  return {
    test(actual) {
      try {
        return interpret(predicate(actual), 'the predicate')
      } catch (thrown) {
        return threw(thrown, 'the predicate')
      }
    },
    phrase: () => `satisfy ${nameOf(predicate)}`,
    label: () => print(predicate),
  }
}

function inspectorFailure(thrown: unknown): Outcome {
  if (!isError(thrown)) return threw(thrown, 'the inspector')
  const summary = (): string => `the inspector threw:\n| ${quotedLines(String(thrown.message).replace(COLOUR, ''))}`
  return { ...unjudged(summary), summary }
}

/** Vitest's assertions return their chain, which an arrow with no braces passes on. */
function isAssertionChain(result: unknown): boolean {
  return typeof result === 'object' && result !== null && '__flags' in result && 'toBe' in result
}

export function inspectorCheck(inspector: Callback): Check {
  return {
    test(actual) {
      try {
        const result = inspector(actual)
        return result === undefined || isAssertionChain(result) ? MATCH : interpret(result, 'the inspector')
      } catch (thrown) {
        return inspectorFailure(thrown)
      }
    },
    phrase: () => 'pass its inspector',
    label: () => print(inspector),
  }
}
