import { afterAll, expect, vi } from 'vitest'
import { installHost } from '../../host/host'
import { scopeIn } from '../../host/scope'
import type { AskMethod } from '../../host/services'
import { warnOnce } from '../../host/unknown-runner'
import { hasOwn } from '../../runtime/intrinsics'
import { type AsymmetricMatcher, isNativePromise, isObject } from '../../values/guards'
import { isError } from '../../values/kinds'
import { isBridged } from '../bridged'
import { isAsymmetricCall, type RunnerContext, type RunnerMethod } from '../context'
import { equalityOf } from '../runner-equality'
import { claimNames, type MethodRegistry, type NameClaim } from '../shared/claim-names'
import { afterEachExtend } from '../shared/later-plugins'
import type { Route, Router, SharedCall } from '../shared/route'
import { isRunnerName } from '../shared/shared-names'
import type { MethodTable } from '../tables/lazy-table'
import { plainMethods } from '../tables/plain-table'
import { type ChaiMethod, chai, methods } from './chai'
import { listenToCounts } from './counts'
import { dispatcher, ownTestOfCall } from './dispatcher'
import { closeWaitsAfterFile, watchInVitest } from './watcher'

type AsymmetricForms = Record<string, ((...args: unknown[]) => AsymmetricMatcher) | undefined>

type Shared = NonNullable<NameClaim<ChaiMethod>['shared']>

const routeOf = ({ owner, route }: Shared, call: SharedCall): Route =>
  route(call, ({ actual, args }) => owner.apply(new chai.Assertion(actual), [...args]))

/**
 * When we share a name with an earlier method, `expect.extend` also replaces that method's asymmetric forms,
 * `expect.toName(…)` and `expect.not.toName(…)`. This wraps our method so that an asymmetric call which belongs to the
 * earlier method still goes to its original form.
 */
function keepingAsymmetricForms(name: string, ours: RunnerMethod<unknown>, shared: Shared): RunnerMethod<unknown> {
  const plain = (expect as unknown as AsymmetricForms)[name]
  const inverse = (expect.not as unknown as AsymmetricForms)[name]
  return function (actual, ...args) {
    const context = this as RunnerContext
    const owners = context.isNot ? inverse : plain
    if (!owners || !isAsymmetricCall(context)) return ours.call(this, actual, ...args)
    const route = routeOf(shared, { actual, args })
    if (route.isOurs) return ours.call(this, actual, ...route.args)
    return { pass: owners(...route.args).asymmetricMatch(actual) !== !!context.isNot, message: () => '' }
  }
}

function routedChaiMethod(ours: ChaiMethod, shared: Shared): ChaiMethod {
  return dispatcher((call) => {
    const { isOurs, actual, args } = routeOf(shared, call)
    return { method: isOurs ? ours : shared.owner, actual, args }
  })
}

function addClaims(claims: readonly NameClaim<ChaiMethod>[]): void {
  const table = claims.map(({ name, ours, shared }) => [
    name,
    shared && !isRunnerName(name) ? keepingAsymmetricForms(name, ours, shared) : ours,
  ])
  // `extend` would put an asymmetric form in the place of `expect.fail`.
  const statics = claims
    .filter(({ name }) => hasOwn(chai.expect, name))
    .map(({ name }) => [name, Reflect.get(expect, name)])
  expect.extend(Object.fromEntries(table))
  for (const [name, value] of statics) for (const holder of asymmetricHolders()) Reflect.set(holder, name, value)
  for (const { name, shared } of claims) {
    const ours = methods[name] as ChaiMethod
    methods[name] = shared ? routedChaiMethod(ours, shared) : dispatching(ours)
    // The asymmetric form is `expect.toThrowError`. We add none under this second name.
    if (name === 'toThrow') for (const holder of asymmetricHolders()) Reflect.deleteProperty(holder, name)
  }
}

const dispatching = (method: ChaiMethod): ChaiMethod => dispatcher((call) => ({ method, ...call }))

/** The `expect` of a test's context copies its asymmetric forms from this private object. */
function formsForContexts(): object | undefined {
  const forms: unknown = Reflect.get(globalThis, Symbol.for('asymmetric-matchers-object'))
  return isObject(forms) && 'toMeet' in forms ? forms : undefined
}

/** Every object that holds asymmetric forms. */
function asymmetricHolders(): object[] {
  const forContexts = formsForContexts()
  return forContexts ? [expect, expect.not, forContexts] : [expect, expect.not]
}

/**
 * Adding a method named `fail` also replaces Vitest's `expect.fail`, which we then put back. If we cannot put it back
 * on the `expect` of a test's context, this warns and leaves the method out of the table.
 */
function withoutRiskToStatics(table: MethodTable): MethodTable {
  const names = Object.keys(table).filter((name) => hasOwn(chai.expect, name))
  if (names.length === 0 || formsForContexts()) return table
  warnOnce('Vitest', `expect(…).${names.join()} is not added`)
  return Object.fromEntries(Object.entries(table).filter(([name]) => !names.includes(name)))
}

export function addVitestMethods(table: MethodTable, findRouter?: (name: string) => Router | undefined): string[] {
  const registry: MethodRegistry<ChaiMethod> = {
    // Every `expect.extend` goes through Chai's.
    extendable: chai.expect as unknown as typeof expect,
    methodNamed: (name) => methods[name],
    add: addClaims,
    formHolders: asymmetricHolders,
  }
  return claimNames(withoutRiskToStatics(table), registry, findRouter)
}

/**
 * Wraps the methods from `addMatchers` in a dispatcher, as our own methods are. The dispatcher adds the diff for
 * editors to their errors. It also notes which test is calling, so that a forgotten `await` is blamed on that test.
 */
function dispatchBridged(table: object): void {
  for (const [name, method] of Object.entries(table)) {
    const registered = methods[name]
    if (registered && isBridged(method)) methods[name] = dispatching(registered)
  }
}

/** Calls a method through Chai, since `expect` would count an assertion. */
const askMethod: AskMethod = (name, { sample, inverse }, actual) => {
  const assertion = new chai.Assertion(actual)
  try {
    const result = methods[name]?.apply(inverse ? assertion.not : assertion, [...sample])
    return isNativePromise(result) ? (result as Promise<unknown>) : undefined
  } catch (thrown) {
    return isError(thrown) ? thrown.message : undefined
  }
}

/** Vitest may run a set-up file again for each test file, even without isolation. */
export function installInVitest(afterFile: () => void): void {
  addVitestMethods(plainMethods())
  afterEachExtend(chai.expect as unknown as typeof expect, 'bridged', dispatchBridged)
  listenToCounts()
  const Storage = globalThis.process?.getBuiltinModule?.('node:async_hooks').AsyncLocalStorage
  installHost({
    extend: (table) => expect.extend(table as never),
    ownsMethod: (name) => name in methods,
    ...equalityOf(() => expect),
    askMethod,
    watchWait: (wait) => watchInVitest(wait, ownTestOfCall()),
    clock: {
      isInForce: () => vi.isFakeTimers(),
      tick: (milliseconds) => vi.advanceTimersByTimeAsync(milliseconds),
      countTimers: () => vi.getTimerCount(),
    },
    scope: Storage && scopeIn(new Storage()),
  })
  try {
    closeWaitsAfterFile()
    afterAll(afterFile)
  } catch {
    // Loaded from inside a test, where no hook can be added.
  }
}
