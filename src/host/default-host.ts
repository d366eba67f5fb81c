import { isArray, objectToString } from '../runtime/intrinsics'
import { captureTimers } from './real-timers'
import { type Host, type OpaqueMatchers, type Tester, UNKNOWN_LINKS } from './services'

/** Jest and Vitest both keep their matchers and testers under this key. */
export const RUNNER_REGISTRY: unique symbol = Symbol.for('$$jest-matchers-object')

const NO_TESTERS: readonly Tester[] = []
let registry: { customEqualityTesters?: readonly Tester[] } | undefined

const IS_BUN = 'Bun' in globalThis

/** Bun's `expect.any` and the like have no `asymmetricMatch`, and can be recognised only by their tag. */
const BUN_MATCHERS: OpaqueMatchers = {
  is: (value) => /^\[object Expect[A-Z]/.test(objectToString.call(value)),
  print: (matcher) => Reflect.get(globalThis, 'Bun').inspect(matcher).replace(/\s+/g, ' '),
}

type Expect = ((actual: unknown) => object) & Pick<Host, 'extend'>

/** Vitest keeps its `expect` under a symbol, with or without its globals. */
const vitestExpect = (): Expect | undefined => Reflect.get(globalThis, Symbol.for('expect-global'))

/** The `expect` of a runner for which none of our set-up entries, such as `nimble-matchers/jest`, has been loaded. */
export const expectWithoutEntry = (): Expect | undefined => vitestExpect() ?? Reflect.get(globalThis, 'expect')

/** The host when no set-up entry is loaded. A set-up entry replaces the parts that it can do better. */
export const DEFAULT_HOST: Host = {
  ownsMethod: () => vitestExpect() && true,
  // The runner hands its equality testers only to methods of `expect(…)`. Reading them from its registry lets a matcher
  // that is applied in another way, as by `assertThat`, give the same verdict as its method.
  testers() {
    registry ??= Reflect.get(globalThis, RUNNER_REGISTRY)
    const testers = registry?.customEqualityTesters
    return isArray(testers) ? testers : NO_TESTERS
  },
  opaqueMatchers: IS_BUN ? BUN_MATCHERS : undefined,
  runnerLinks: UNKNOWN_LINKS,
  skipsThen: IS_BUN,
  timers: captureTimers(),
  builtInModule: (name) => process.getBuiltinModule(name),
}
