import { afterAll, expect, jest, onTestFinished } from 'bun:test'
import { DEFAULT_HOST } from '../../host/default-host'
import { installHost } from '../../host/host'
import type { OpenWait } from '../../host/services'
import { closeWaits } from '../../waiting/awaited'
import { blockAsymmetricForms } from '../asymmetric-waits'
import { isBridged } from '../bridged'
import type { RunnerContext, RunnerMethod, RunnerResult } from '../context'
import { afterEachExtend } from '../later-plugins'
import { type IsOurs, installed, isRunnerName, knownMethodsIn, sharingOf } from '../shared-names'
import type { MethodTable } from '../table'
import { adapted, BUN_EQUALITY, type BunMethod, bunDispatcher, takeOver } from './dispatcher'

/** Bun counts every assertion, those that are only made to ask a method included. */
function withoutCounting<Result>(action: () => Result): Result {
  const { assertionCalls } = expect.getState()
  try {
    return action()
  } finally {
    expect.setState({ assertionCalls })
  }
}

const methods: Record<string, BunMethod | undefined> = Object.getPrototypeOf(expect(1))

/** A dispatcher cannot see the subject, so our method hands an owner its calls, as a test would make them. */
function askOwner(owner: BunMethod, isNot: boolean, actual: unknown, args: readonly unknown[]): RunnerResult {
  try {
    withoutCounting(() => Reflect.apply(owner, isNot ? expect(actual).not : expect(actual), args))
    return { pass: !isNot, message: () => '' }
  } catch (thrown) {
    return { pass: isNot, message: () => String((thrown as Error).message) }
  }
}

function sharedWith(owner: BunMethod, ours: RunnerMethod<unknown>, isOurs: IsOurs): RunnerMethod<unknown> {
  return function (actual, ...args) {
    return isOurs(actual, args)
      ? ours.call(this, actual, ...args)
      : askOwner(owner, !!(this as RunnerContext).isNot, actual, args)
  }
}

function add(
  name: string,
  method: RunnerMethod<unknown>,
  choose = (ours: BunMethod, _args: readonly unknown[]): BunMethod => ours,
): void {
  expect.extend({ [name]: adapted(method) })
  const registered = methods[name] as BunMethod
  methods[name] = bunDispatcher(registered, (args) => choose(registered, args))
  installed().add(methods[name])
}

function register(table: MethodTable): void {
  for (const [name, ours] of Object.entries(table)) {
    const owner = methods[name]
    if (!owner) add(name, ours)
    if (!owner || installed().has(owner)) continue
    const isOurs = sharingOf(name, (actual, args) => askOwner(owner, false, actual, args).message())
    if (!isOurs) continue
    // The arguments alone decide who gets a call to one of the runner's names.
    if (isRunnerName(name)) add(name, ours, (registered, args) => (isOurs(undefined, args) ? registered : owner))
    else add(name, sharedWith(owner, ours, isOurs))
  }
}

function watchInBun(wait: OpenWait): void {
  try {
    onTestFinished(() => closeWaits((open) => open === wait))
  } catch {
    // Outside a test, the last afterAll closes it.
  }
}

export function installInBun(table: MethodTable): void {
  register(table)
  blockAsymmetricForms(Object.keys(table), [expect])
  afterEachExtend(expect, 'bun', (later) => {
    const retaken = knownMethodsIn(later)
    register(Object.fromEntries(Object.entries(table).filter(([name]) => retaken.includes(name))))
    for (const [name, method] of Object.entries(later)) if (isBridged(method)) add(name, method)
  })
  // Any call of a method hands over the context, whose `equals` alone can apply Bun's own matchers.
  Reflect.get(expect, 'toMeet')(1).asymmetricMatch(1)
  installHost({
    ...BUN_EQUALITY,
    extend: (later) => expect.extend(later),
    ownsMethod: (name) => name in methods,
    runnerLinks: 0,
    takeOver,
    watchWait: watchInBun,
    // Bun's fake timers move `process.uptime` too.
    timers: { ...DEFAULT_HOST.timers, now: () => jest.getRealSystemTime() },
    clock: {
      isInForce: () => jest.isFakeTimers(),
      tick: (milliseconds) => jest.advanceTimersByTimeAsync(milliseconds),
    },
  })
  afterAll(() => closeWaits(() => true))
}
