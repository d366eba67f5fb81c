import { sharedAcrossCopies } from '../runtime/shared'

const FLAG = 'IS_REACT_ACT_ENVIRONMENT'

const state = sharedAcrossCopies('react', () => ({ waits: 0, saved: undefined as unknown }))

/**
 * Stops React from warning about updates outside `act`, since a wait exists to let such updates happen. Returns the
 * function that turns the warnings on again, or undefined if they are off anyway. If waits overlap, the last to end
 * turns them on.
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
