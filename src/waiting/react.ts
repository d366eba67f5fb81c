import { sharedAcrossCopies } from '../runtime/shared'

const FLAG = 'IS_REACT_ACT_ENVIRONMENT'

const state = sharedAcrossCopies('react', () => ({ waits: 0, saved: undefined as unknown }))

/**
 * Keeps React from warning of updates outside `act`, which are what a wait is for. Returns what ends that, or undefined
 * if React would not warn. The last of overlapping waits restores the flag.
 */
export function quietReact(): (() => void) | undefined {
  const quiet = state()
  const flag: unknown = Reflect.get(globalThis, FLAG)
  if (!flag && quiet.waits === 0) return undefined
  if (flag) quiet.saved = flag
  quiet.waits++
  Reflect.set(globalThis, FLAG, false)
  let isOver = false
  return () => {
    if (isOver) return
    isOver = true
    if (--quiet.waits === 0 && Reflect.get(globalThis, FLAG) === false) Reflect.set(globalThis, FLAG, quiet.saved)
  }
}
