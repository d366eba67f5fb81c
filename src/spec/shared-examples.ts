import { accepting, aDescription, inContext, maybe, type Reader, readArguments, reject } from '../core/arguments'
import { brandOf } from '../core/brands'
import { isFunction, isThenable } from '../values/guards'
import type { Describe } from './describe'
import { type Body, bodyNamed, define } from './registry'

/**
 * A named group of tests that several suites can run with `itBehavesLike`. `Args` is the argument that `itBehavesLike`
 * passes on to the group, if it takes one.
 */
export interface SharedExamples<Args extends unknown[] = []> {
  readonly name: string
  /** Never set at run time. It exists so that the compiler remembers `Args`. */
  readonly takes?: (...args: Args) => void
}

interface BehavesLike {
  <Args extends unknown[]>(examples: SharedExamples<Args>, ...context: NoInfer<Args>): void
  (name: string, context?: unknown): void
}

export interface ItBehavesLike extends BehavesLike {
  readonly only: BehavesLike
  readonly skip: BehavesLike
}

export type DefineSharedExamples = <Args extends [context?: unknown] = []>(
  name: string,
  body: (...args: Args) => unknown,
) => SharedExamples<Args>

/**
 * What shared examples need from a runner. These are functions, because Jest has neither `describe` nor the path of the
 * test file while `setupFiles` run.
 */
export interface SpecRunner {
  describe(): Describe
  testFile(): string | undefined
}

const BODY = Symbol.for('nimble-matchers.examples')

export function sharedExamplesFor(runner: SpecRunner): DefineSharedExamples {
  return function sharedExamples(...args: unknown[]) {
    const [name, body] = readArguments(
      'sharedExamples',
      [aDescription, accepting('a function', isFunction)],
      args,
      sharedExamples,
    )
    inContext('sharedExamples', () => define(name, body, runner.testFile()), sharedExamples)
    return Object.freeze(Object.defineProperty({ name }, BODY, { value: body }))
  }
}

export function itBehavesLikeFor(runner: SpecRunner): ItBehavesLike {
  const someExamples: Reader<{ name: string; body: Body }> = (value) => {
    if (typeof value === 'string') return { name: value, body: bodyNamed(value, runner.testFile()) }
    const body = brandOf<Body>(value, BODY)
    return body ? { name: (value as SharedExamples).name, body } : reject('shared examples or their name', value)
  }
  const using = (modifier?: 'only' | 'skip'): BehavesLike =>
    function itBehavesLike(...args: unknown[]) {
      const [{ name, body }] = readArguments(
        'itBehavesLike',
        [someExamples, maybe((context) => context)],
        args,
        itBehavesLike,
      )
      const describe = runner.describe()
      const group = modifier ? describe[modifier] : describe
      group(`behaves like ${name}`, () => {
        const result = body(...args.slice(1))
        // If the body returned a promise, pass it on, so that the runner can await it or report it. Jest complains
        // about any other return value.
        return isThenable(result) ? result : undefined
      })
    }
  return Object.assign(using(), { only: using('only'), skip: using('skip') })
}
