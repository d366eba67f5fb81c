import { sharedAcrossCopies } from '../runtime/shared'
import { isDomNode, isPlainObject, isSequence, isThenable, silence } from '../values/guards'
import { hasSomeLabel, isOnlyLabels } from './error-labels'

/** Whether a call to a name that had an owner is one that only we understand. */
export type IsOurs = (actual: unknown, args: readonly unknown[]) => boolean

/** Calls the earlier owner of a name, and gives the text of its failure. */
export type AskOwner = (actual: unknown, args: readonly unknown[]) => unknown

const RUNNER_NAMES: Record<string, IsOurs> = {
  toBeCloseTo: (_actual, args) => isPlainObject(args[1]),
  toThrow: (_actual, args) => isOnlyLabels(args[0]),
  toThrowError: (_actual, args) => hasSomeLabel(args[0]) || isOnlyLabels(args[0]),
}

/** The plugins whose limits are known. Each is recognised by its message for a failing sample call. */
const PLUGIN_NAMES: Record<string, { sample: [unknown, unknown[]]; signature: string; isBeyond: IsOurs }> = {
  toStartWith: { sample: ['a', ['b']], signature: 'Expected string to start with:', isBeyond: isSequence },
  toEndWith: { sample: ['a', ['b']], signature: 'Expected string to end with:', isBeyond: isSequence },
  toBeEmpty: {
    sample: ['a', []],
    signature: 'must be an HTMLElement or an SVGElement',
    isBeyond: (actual) => !isDomNode(actual),
  },
}

export function isRunnerName(name: string): boolean {
  return name in RUNNER_NAMES
}

function quietly(ask: () => unknown): string {
  // jest-dom warns on every call that its toBeEmpty is deprecated.
  const { warn } = console
  console.warn = () => undefined
  try {
    const answer = ask()
    if (isThenable(answer)) silence(answer)
    return String(answer)
  } catch (thrown) {
    return String(thrown)
  } finally {
    console.warn = warn
  }
}

/** How the calls to a name are shared with its earlier owner. Undefined if the owner keeps them all. */
export function sharingOf(name: string, askOwner: AskOwner): IsOurs | undefined {
  const plugin = PLUGIN_NAMES[name]
  if (!plugin) return orOwners(RUNNER_NAMES[name])
  let isKnownOwner: boolean | undefined
  return orOwners((actual, args) => {
    if (!plugin.isBeyond(actual, args)) return false
    isKnownOwner ??= quietly(() => askOwner(...plugin.sample)).includes(plugin.signature)
    return isKnownOwner
  })
}

/** A value that throws when it is looked at, such as a revoked proxy, stays with the owner. */
function orOwners(isOurs: IsOurs | undefined): IsOurs | undefined {
  return (
    isOurs &&
    ((actual, args) => {
      try {
        return isOurs(actual, args)
      } catch {
        return false
      }
    })
  )
}

/** The functions that an entry has put in place, so that loading it again changes nothing. */
export const installed = sharedAcrossCopies('installed', () => new WeakSet<object>())
