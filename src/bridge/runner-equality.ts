import { DEFAULT_HOST } from '../host/default-host'
import type { Host, Tester } from '../host/services'
import { isArray } from '../runtime/intrinsics'

interface MatcherContext {
  readonly equals?: Host['equals']
  /** The runner's own list, to which `addEqualityTesters` adds. */
  readonly customTesters?: readonly Tester[]
}

/**
 * Returns the object that a custom matcher gets as `this`. Every asymmetric matcher of Jest or Vitest hands that object
 * out, so we ask `expect.anything()` for it.
 */
export const matcherContextOf = (expect: object | undefined): MatcherContext | undefined =>
  expect && Reflect.get(expect, 'anything').call(expect).getMatcherContext?.()

/** The equality and the equality testers of Jest or Vitest. `expect` gives undefined until the runner is ready. */
export function equalityOf(expect: () => object | undefined): Pick<Host, 'equals' | 'testers'> {
  let testers: readonly Tester[] | undefined
  return {
    equals: (...args) => matcherContextOf(expect())?.equals?.(...args) === true,
    testers() {
      testers ??= matcherContextOf(expect())?.customTesters
      return isArray(testers) ? testers : DEFAULT_HOST.testers()
    },
  }
}
