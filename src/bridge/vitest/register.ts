import { afterAll, chai, expect } from 'vitest'
import { installHost } from '../../host/host'
import type { AskMethod } from '../../host/services'
import { type AsymmetricMatcher, isNativePromise } from '../../values/guards'
import { isError } from '../../values/kinds'
import { blockAsymmetricForms } from '../asymmetric-waits'
import { isBridged } from '../bridged'
import { equalsOf, isAsymmetricCall, type RunnerContext, type RunnerMethod } from '../context'
import { afterEachExtend } from '../later-plugins'
import { type IsOurs, installed, isRunnerName, knownMethodsIn, sharingOf } from '../shared-names'
import { type MethodTable, plainMethods } from '../table'
import { type ChaiMethod, dispatcher, ownTestOfCall } from './dispatcher'
import { listenToCounts } from './vitest-state'
import { closeAllWaits, watchInVitest } from './watcher'

type AsymmetricForms = Record<string, ((...args: unknown[]) => AsymmetricMatcher) | undefined>

const methods = chai.Assertion.prototype as unknown as Record<string, ChaiMethod | undefined>

/** `extend` replaces a plugin's asymmetric forms too, so our method hands their calls back. */
function keepingAsymmetricForms(name: string, ours: RunnerMethod<unknown>, isOurs: IsOurs): RunnerMethod<unknown> {
  const plain = (expect as unknown as AsymmetricForms)[name]
  const inverse = (expect.not as unknown as AsymmetricForms)[name]
  return function (actual, ...args) {
    const context = this as RunnerContext
    const owners = context.isNot ? inverse : plain
    if (!owners || !isAsymmetricCall(context) || isOurs(actual, args)) return ours.call(this, actual, ...args)
    return { pass: owners(...args).asymmetricMatch(actual) !== !!context.isNot, message: () => '' }
  }
}

function register(ourMethods: MethodTable): void {
  const table: Record<string, RunnerMethod<unknown>> = {}
  const shared = new Map<string, { isOurs: IsOurs; owner: ChaiMethod }>()
  for (const [name, ours] of Object.entries(ourMethods)) {
    const owner = methods[name]
    if (!owner) table[name] = ours
    if (!owner || installed().has(owner)) continue
    const isOurs = sharingOf(name, (actual, args) => owner.apply(new chai.Assertion(actual), [...args]))
    if (!isOurs) continue
    table[name] = isRunnerName(name) ? ours : keepingAsymmetricForms(name, ours, isOurs)
    shared.set(name, { isOurs, owner })
  }
  expect.extend(table as never)
  for (const name of Object.keys(table)) {
    const [ours, sharing] = [methods[name] as ChaiMethod, shared.get(name)]
    const method = dispatcher((actual, args) => (!sharing || sharing.isOurs(actual, args) ? ours : sharing.owner))
    methods[name] = method
    installed().add(method)
  }
  // It is only a second name of the method.
  const holders = asymmetricHolders()
  if ('toThrow' in table) for (const holder of holders) Reflect.deleteProperty(holder, 'toThrow')
  blockAsymmetricForms(Object.keys(table), holders)
}

/** Where asymmetric forms are kept. The `expect` of a test's context copies its own from the object under the symbol. */
function asymmetricHolders(): object[] {
  const forContexts: object | undefined = Reflect.get(globalThis, Symbol.for('asymmetric-matchers-object'))
  return forContexts ? [expect, expect.not, forContexts] : [expect, expect.not]
}

/** Adds methods, and shares the names that have an owner, now or later. */
export function addVitestMethods(ourMethods: MethodTable): void {
  register(ourMethods)
  // Every `expect.extend` goes through Chai's.
  afterEachExtend(chai.expect as unknown as typeof expect, Object.keys(ourMethods).join(), (table) => {
    const retaken = Object.entries(ourMethods).filter(([name]) => knownMethodsIn(table).includes(name))
    if (retaken.length > 0) register(Object.fromEntries(retaken))
  })
}

/** A user's bridged methods get what ours have: a diff for editors, and the test that a wait belongs to. */
function dispatchBridged(table: object): void {
  for (const [name, method] of Object.entries(table)) {
    const registered = methods[name]
    if (registered && isBridged(method)) methods[name] = dispatcher(() => registered)
  }
}

/** Goes round `expect`, which would count an assertion. */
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
    equals: (actual, expected) => equalsOf(expect)(actual, expected),
    askMethod,
    watchWait: (wait) => watchInVitest(wait, ownTestOfCall()),
    scope: Storage && new Storage(),
  })
  try {
    afterAll(() => {
      afterFile()
      closeAllWaits()
    })
  } catch {
    // Loaded from inside a test, where no hook can be added.
  }
}
