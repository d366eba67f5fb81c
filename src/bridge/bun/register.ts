import { afterAll, expect, jest, onTestFinished } from 'bun:test'
import { DEFAULT_HOST } from '../../host/default-host'
import { installHost } from '../../host/host'
import type { OpenWait } from '../../host/services'
import { cannotRegister } from '../../host/unknown-runner'
import { closeWaits } from '../../waiting/awaited'
import { isBridged } from '../bridged'
import type { RunnerContext, RunnerMethod } from '../context'
import { claimNames, type NameClaim } from '../shared/claim-names'
import { labelsAmongOtherKeys } from '../shared/error-labels'
import { afterEachExtend } from '../shared/later-plugins'
import { routedMethod } from '../shared/route'
import { isRunnerName } from '../shared/shared-names'
import type { MethodTable } from '../tables/lazy-table'
import { BUN_EQUALITY, type BunMethod, bunDispatcher, takeOver, withJestContext } from './dispatcher'

/** Takes the assertions that an action makes out of Bun's count. */
function withoutCounting<Result>(action: () => Result): Result {
  const { assertionCalls } = expect.getState()
  try {
    return action()
  } finally {
    // Outside a test and in a concurrent one the count stays 0, and setting it would throw.
    if (expect.getState().assertionCalls !== assertionCalls) expect.setState({ assertionCalls })
  }
}

const methods: Record<string, BunMethod | undefined> = Object.getPrototypeOf(expect(1))

function assertionOn(actual: unknown, { isNot, promise }: RunnerContext, isToThrow: boolean): object {
  // After `.rejects` the subject is the reason, which Bun's `toThrow` only takes from a function.
  const rethrow = (): never => {
    throw actual
  }
  const assertion = expect(isToThrow && promise === 'rejects' ? rethrow : actual)
  return isNot ? assertion.not : assertion
}

/**
 * Calls one of Bun's own methods as a test would. This is for a call that reached our method and turned out to be
 * Bun's.
 */
function asTestWould(name: string, owner: BunMethod): RunnerMethod<unknown> {
  return function (actual, ...args) {
    const context = this as RunnerContext
    const isNot = !!context.isNot
    try {
      withoutCounting(() => Reflect.apply(owner, assertionOn(actual, context, name.startsWith('toThrow')), args))
      return { pass: !isNot, message: () => '' }
    } catch (thrown) {
      return { pass: isNot, message: () => String((thrown as Error).message) }
    }
  }
}

function add(
  name: string,
  method: RunnerMethod<unknown>,
  choose = (ours: BunMethod, _args: readonly unknown[]): BunMethod => ours,
): void {
  expect.extend({ [name]: withJestContext(method) })
  const registered = methods[name] as BunMethod
  methods[name] = bunDispatcher(registered, (args) => choose(registered, args))
}

function addClaim({ name, ours, shared }: NameClaim<BunMethod>): void {
  const method = shared ? routedMethod(shared.route, ours, asTestWould(name, shared.owner)) : ours
  if (!shared || !isRunnerName(name)) {
    add(name, method)
    return
  }
  // A dispatcher cannot see the subject. If the arguments alone show that a call is Bun's, it goes straight to Bun.
  const mayBeOurs = (args: readonly unknown[]): boolean =>
    (name.startsWith('toThrow') && labelsAmongOtherKeys(args[0]).length > 0) ||
    shared.route({ actual: undefined, args }, () => '').isOurs
  add(name, method, (registered, args) => (mayBeOurs(args) ? registered : shared.owner))
}

function watchInBun(wait: OpenWait): void {
  try {
    onTestFinished(() => closeWaits((open) => open === wait))
  } catch {
    // Outside a test, the last afterAll closes it.
  }
}

export function installInBun(table: MethodTable): void {
  if (typeof methods.toThrow !== 'function') throw cannotRegister('Bun')
  claimNames(table, {
    extendable: expect,
    methodNamed: (name) => methods[name],
    add: (claims) => claims.forEach(addClaim),
    formHolders: () => [expect],
  })
  afterEachExtend(expect, 'bridged', (later) => {
    for (const [name, method] of Object.entries(later)) if (isBridged(method)) add(name, method)
  })
  // Apply one of our asymmetric forms now, because Bun hands out its `equals` only as part of a custom matcher's
  // `this`. We need that `equals`, as nothing else can apply Bun's `expect.any` and the like.
  Reflect.get(expect, 'toMeet')(1).asymmetricMatch(1)
  installHost({
    ...BUN_EQUALITY,
    extend: (later) => expect.extend(later),
    ownsMethod: (name) => name in methods,
    runnerLinks: 0,
    takeOver,
    withoutCounting,
    watchWait: watchInBun,
    // Bun's fake timers move `process.uptime` too.
    timers: { ...DEFAULT_HOST.timers, now: () => jest.getRealSystemTime() },
    clock: {
      isInForce: () => jest.isFakeTimers(),
      countTimers: () => jest.getTimerCount(),
      tick: (milliseconds) => jest.advanceTimersByTimeAsync(milliseconds),
    },
  })
  afterAll(() => closeWaits(() => true))
}
