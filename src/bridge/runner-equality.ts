import { DEFAULT_HOST } from '../host/default-host'
import type { Host, Tester } from '../host/services'
import { isArray } from '../runtime/intrinsics'

interface MatcherContext {
  readonly equals?: Host['equals']
  /** The runner's own list, to which `addEqualityTesters` adds. */
  readonly customTesters?: readonly Tester[]
}

/** Any asymmetric matcher of Jest's or Vitest's hands out what a custom matcher gets as `this`. */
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
