// Lets this release work beside a copy of 0.3.0, whichever of the two has set up the runner.
//
// 0.3.0 has no single `Host`. It keeps each of the runner's services in shared state of its own, and this file translates
// in both directions. 0.4.0 has the shapes that we have, and needs only `waitsOfOlderReleases`.
//
// The shapes below are those of released code, so they can never change.

import { sharedAcrossCopies, sharedIfMade } from '../runtime/shared'
import { DEFAULT_HOST } from './default-host'
import type { AskMethod, Host, OpenWait, RealTimers, RunnerClock, Scope, Tester } from './services'
import { type HostState, hostState, uncountedState } from './state'

interface HostStateOf03 extends HostState {
  host?: Pick<Host, 'runnerLinks' | 'extend' | 'takeOver'>
}

interface Waits {
  open: Set<OpenWait>
  watcher?: Host['watchWait']
}

interface Timers {
  real?: RealTimers
  runners?: RunnerClock
  readonly byClock: WeakMap<object, object>
}

/** Only `nimble-matchers/bun` provides this. */
interface Equality {
  readonly customTesters: readonly Tester[]
  readonly equals: Host['equals']
}

const waits = sharedAcrossCopies<Waits | Set<OpenWait>>('open-waits', () => new Set())
const timers = sharedAcrossCopies<Timers>('timers', () => ({ byClock: new WeakMap() }))
const asking = sharedAcrossCopies<{ ask?: AskMethod }>('ask-method', () => ({}))
const comparing = sharedAcrossCopies<{ equality?: Equality }>('runner-equality', () => ({}))
const counting: () => { depth: number; scope?: Scope } = uncountedState

/**
 * The async assertions that are being watched for a forgotten `await`, in a shape that older releases can use too.
 *
 * Under the one key 'open-waits', 0.3.0 keeps `{ open, watcher }` and 0.4.0 keeps a bare Set. A Set whose `open`
 * property is that same Set serves both. All releases have to use one Set, since only the first set-up entry to load
 * adds the hooks that report a forgotten `await`.
 */
export function waitsOfOlderReleases(): Waits {
  const found = waits()
  return 'open' in found ? found : Object.assign(found, { open: found })
}

/** The runner that a copy of 0.3.0 has set up, if one has. */
export function hostInstalledBy03({ host }: HostStateOf03): Host | undefined {
  if (!host) return undefined
  const { equality } = comparing()
  return {
    ...DEFAULT_HOST,
    ...host,
    ...(equality && { testers: () => equality.customTesters, equals: equality.equals?.bind(equality) }),
    askMethod: asking().ask,
    watchWait: waitsOfOlderReleases().watcher,
    timers: timers().real ?? DEFAULT_HOST.timers,
    clock: timers().runners,
    scope: counting().scope,
  }
}

/** Puts the runner's services where a copy of 0.3.0 looks for them. That copy may load later. */
export function shareHostWith03(host: Host): void {
  const state: HostStateOf03 = hostState()
  state.host = host
  asking().ask = host.askMethod
  waitsOfOlderReleases().watcher = host.watchWait
  counting().scope = host.scope
  const progress = { advanced: 0, running: Promise.resolve(), runsByItself: () => false }
  Object.assign(timers(), { real: host.timers, runners: host.clock && { ...host.clock, ...progress } })
  if (!host.opaqueMatchers) return
  comparing().equality = {
    get customTesters() {
      return host.testers()
    },
    equals: host.equals,
  }
}

/** 0.3.0 does not mark the error of an invalid verdict. It keeps the latest such message, and looks for that in an error. */
interface LastFailure {
  unjudged?: string
  /** The latest message that came from a later release. Those errors have a mark, so their text is not needed. */
  marked?: string
}

const lastFailure = sharedAcrossCopies<LastFailure>('last-failure', () => ({}))
const lastFailureIfMade = sharedIfMade<LastFailure>('last-failure')

export function shareInvalidMessageWith03(message: string): void {
  Object.assign(lastFailure(), { unjudged: message, marked: message })
}

/** Whether an error's message is that of the latest invalid verdict of a copy of 0.3.0. */
export function isInvalidMessageOf03(message: string): boolean {
  const { unjudged, marked } = lastFailureIfMade() ?? {}
  return unjudged !== undefined && unjudged !== marked && message.includes(unjudged)
}
