// Leans on Vitest's private state to see each `expect(…)` call as it is counted.

import { warnOnce } from '../../host/unknown-runner'
import { sharedAcrossCopies } from '../../runtime/shared'
import { isUncounted } from '../../waiting/uncounted'
import type { Task } from './tasks'

type States = WeakMap<object, { assertionCalls: number }>

interface Read {
  readonly expect: object
  readonly state: { assertionCalls: number }
  readonly count: number
  readonly isUncounted: boolean
}

const counting = sharedAcrossCopies('vitest-states', () => ({
  states: undefined as unknown,
  lastRead: undefined as Read | undefined,
  lastExpect: undefined as unknown,
}))

/**
 * Checks whether Vitest has counted one assertion in the state that was last read. If so, it remembers which `expect`
 * that state belongs to. If the assertion was made inside a wait, it also takes the assertion out of the count.
 */
function noteCount(): void {
  const shared = counting()
  const read = shared.lastRead
  shared.lastRead = undefined
  if (!read || read.state.assertionCalls !== read.count + 1) return
  shared.lastExpect = read.expect
  if (read.isUncounted) read.state.assertionCalls--
}

/**
 * Each `expect(…)` reads its state from a private map, and then counts itself in that state. Listening to those reads
 * tells us which `expect` was called, and lets us take a wait's inner assertions out of the count.
 */
export function listenToCounts(): void {
  const states: States | undefined = Reflect.get(globalThis, Symbol.for('matchers-object'))
  const shared = counting()
  if (typeof states?.get !== 'function' || shared.states === states) return
  shared.states = states
  const { get } = states
  states.get = (expect) => {
    noteCount()
    const state = get.call(states, expect)
    shared.lastRead = state && { expect, state, count: state.assertionCalls, isUncounted: isUncounted() }
    return state
  }
}

export function warnIfNotListening(): void {
  if (!counting().states)
    warnOnce('Vitest', 'expect.assertions also counts the assertions that a wait makes as it polls')
}

/** Whether the assertion under way was made with the `expect` of that test's context. */
export function usesOwnExpect({ context }: Task): boolean {
  noteCount()
  return !!context._local && context.expect === counting().lastExpect
}
