// Decides how much of a value, a text or a list may be printed.
//
// While a failure is being worded, all sizes follow from one number, the `detail`. report/budget.ts looks for the
// highest detail at which the message fits. So no matcher has to pick a width of its own.
//
// Outside a failure, each caller gives a fixed size, called `brief`. Those sizes shape the printed names of matchers,
// which are in users' snapshots, so they must never change.

import { appendTo } from '../runtime/lists'
import { sharedAcrossCopies, sharedIfMade } from '../runtime/shared'

export interface Room {
  readonly detail: number
  /**
   * The most characters that the whole message may have. Printing may stop once a text is longer than this, since that
   * text cannot fit and will not be used.
   */
  readonly maxCharacters: number
  /** Set if the user has turned on full messages. */
  readonly isFull: boolean
  /** Becomes true when any value or list is shortened. */
  hasLeftOut: boolean
  /**
   * The results that `oncePerMessage` has cached. A long message is worded several times, at different levels of
   * detail, and all those attempts share this Map.
   */
  readonly remembered: Map<object, { args: readonly unknown[]; result: unknown }[]>
}

/** Printing calls itself for each level of a value, so this bounds the call stack. */
const MAX_LEVELS = 200

/** For each thing that can be shortened, a function from the detail to how much of it is printed. */
const ALLOWED = {
  /** The characters of one string. */
  characters: (detail: number) => 60 * detail,
  /** The characters of a sentence, which may hold several values. */
  sentence: (detail: number) => 400 * detail,
  /** The items of one list or Map. */
  items: (detail: number) => detail,
  fields: (detail: number) => 4 + 3 * detail,
  levels: (detail: number) => Math.min(2 + detail, MAX_LEVELS),
  /** Whatever takes a line each, such as differences, calls, or the lines of a text. */
  lines: (detail: number) => 3 * detail,
}

const state = sharedAcrossCopies('room', () => ({ current: undefined as Room | undefined }))
const stateIfMade = sharedIfMade<ReturnType<typeof state>>('room')

/** Undefined unless a failure is being worded. */
export const currentRoom = (): Room | undefined => stateIfMade()?.current

export const isWordingFailure = (): boolean => currentRoom() !== undefined

export function roomFor(what: keyof typeof ALLOWED, brief: number): number {
  const room = currentRoom()
  return room ? ALLOWED[what](room.detail) : brief
}

/** Whether a text of this length is sure not to fit, so that there is no use in adding to it. */
export const isPastRoom = (length: number): boolean =>
  length > (currentRoom()?.maxCharacters ?? Number.POSITIVE_INFINITY)

/** Makes the message end with advice on how to see everything. */
export function noteLeftOut(): void {
  const room = currentRoom()
  if (room) room.hasLeftOut = true
}

export function inRoom<Result>(room: Room | undefined, action: () => Result): Result {
  const outer = currentRoom()
  if (room === outer) return action()
  state().current = room
  try {
    return action()
  } finally {
    state().current = outer
  }
}

/**
 * Caches a function's results during one failure. A long failure is worded several times, and slow work such as a diff
 * should run only once.
 */
export function oncePerMessage<Args extends unknown[], Result>(
  work: (...args: Args) => Result,
): (...args: Args) => Result {
  return (...args) => {
    const remembered = currentRoom()?.remembered
    const known = remembered?.get(work)?.find((call) => call.args.every((given, index) => given === args[index]))
    if (known) return known.result as Result
    const result = work(...args)
    if (remembered) appendTo(remembered, work, { args, result })
    return result
  }
}
