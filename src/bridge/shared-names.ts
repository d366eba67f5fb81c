import { hasOwn } from '../runtime/intrinsics'
import { sharedAcrossCopies } from '../runtime/shared'
import { sourceOf } from '../values/classes'
import { isDateValue } from '../values/dates'
import { isDomNode, isFunction, isPlainObject, isSequence, isThenable, silence } from '../values/guards'
import { instantInText } from '../values/iso-text'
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

/** A method of another library whose limits are known. */
interface KnownMethod {
  /** A call that fails. */
  readonly sample: () => [actual: unknown, args: unknown[]]
  /** Found in the message of that call, and in the method's source. */
  readonly signature: RegExp
  /** Whether a call is one that the method does not understand. */
  readonly isBeyond: IsOurs
}

const affixMethod = (signature: RegExp): KnownMethod => ({
  sample: () => ['a', ['b']],
  signature,
  isBeyond: isSequence,
})

/** jest-extended understands only a Date of its own realm, against a Date or a number. */
function dateMethod(signature: RegExp): KnownMethod {
  const isOtherDate = (value: unknown): boolean =>
    typeof value === 'string' ? instantInText(value) !== undefined : isDateValue(value) && !(value instanceof Date)
  return {
    sample: () => [new Date(0), [new Date(0)]],
    signature,
    isBeyond: (actual, [date]) => isOtherDate(actual) || isOtherDate(date),
  }
}

/** Those of jest-extended, jest-dom and Bun. */
const KNOWN_METHODS: Record<string, KnownMethod> = {
  toStartWith: affixMethod(/Expected (string )?to start with:/),
  toEndWith: affixMethod(/Expected (string )?to end with:/),
  toBeEmpty: {
    sample: () => ['a', []],
    signature: /must be an HTMLElement or an SVGElement|Please use instead toBeEmptyDOMElement/,
    isBeyond: (actual) => !isDomNode(actual),
  },
  toChange: {
    sample: () => [() => 0, [() => 0]],
    signature: /Expected value to change/,
    isBeyond: (_actual, args) => args.length > 1,
  },
  toBeBefore: dateMethod(/Expected date to be before/),
  toBeAfter: dateMethod(/Expected date to be after/),
}

/** The names in a table that is registered after ours which are to be shared again. A user's own method takes its name whole. */
export function knownMethodsIn(table: object): string[] {
  return Object.entries(table).flatMap(([name, method]) =>
    hasOwn(KNOWN_METHODS, name) && isFunction(method) && KNOWN_METHODS[name]?.signature.test(sourceOf(method))
      ? name
      : [],
  )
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
  const plugin = KNOWN_METHODS[name]
  if (!plugin) return orOwners(RUNNER_NAMES[name])
  let isKnownOwner: boolean | undefined
  return orOwners((actual, args) => {
    if (!plugin.isBeyond(actual, args)) return false
    isKnownOwner ??= plugin.signature.test(quietly(() => askOwner(...plugin.sample())))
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
