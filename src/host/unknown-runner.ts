// What we say when a runner's private state is missing or has another shape, as a later version may leave it.

const warned = new Set<string>()

/** Warns, once, that a feature is off. `loss` completes "nimble-matchers does not know this version of Jest, so …". */
export function warnOnce(runner: string, loss: string): void {
  if (warned.has(loss)) return
  warned.add(loss)
  console.warn(`nimble-matchers does not know this version of ${runner}, so ${loss}. Upgrade nimble-matchers.`)
}

/**
 * The error for when we cannot extend the runner's `toThrow` and `toBeCloseTo`. If we went on, a test's options for
 * those two, such as `{ errorType }`, would reach the runner's own methods, which do not check them.
 */
export const cannotRegister = (runner: string): Error =>
  new Error(
    `nimble-matchers does not know this version of ${runner}, so its entry cannot add the methods. Upgrade nimble-matchers. Until then, replace the entry with a set-up file that calls expect.extend(matchers), with matchers from 'nimble-matchers', and write toMeet(throwError(…)) and toMeet(beCloseTo(…)).`,
  )
