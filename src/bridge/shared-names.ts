import { hasOwn } from '../runtime/intrinsics'
import { sourceOf } from '../values/classes'
import { isDomNode, isFunction, isPlainObject, isSequence, isThenable, silence } from '../values/guards'
import type { RunnerContext, RunnerMethod, RunnerResult } from './context'
import { hasSomeLabel, isOnlyLabels } from './error-labels'
import { instantInText, isDateValue } from './late'

// Which calls of a name are ours, when the runner or another plugin has that name too.

/** A call of a method. */
export interface SharedCall {
  readonly actual: unknown
  readonly args: readonly unknown[]
  /** The subject is the reason of a promise, after `.rejects`. */
  readonly isRejection?: boolean
}

/** Who gets a call, and with what. */
export interface Route extends SharedCall {
  readonly isOurs: boolean
}

/** Calls the other owner of a name as a plain assertion, and gives or throws the text of its failure. */
export type AskOwner = (call: SharedCall) => unknown

export type Router = (call: SharedCall, askOwner: AskOwner) => Route

/** Whether a call is one that only we understand. */
type IsOurs = (actual: unknown, args: readonly unknown[]) => boolean

const RUNNER_NAMES: Record<string, IsOurs> = {
  toBeCloseTo: (_actual, args) => isPlainObject(args[1]),
  toThrow: (_actual, args) => isOnlyLabels(args[0]),
  toThrowError: (_actual, args) => hasSomeLabel(args[0]) || isOnlyLabels(args[0]),
}

/** A method of another library whose limits are known. */
interface KnownMethod {
  /** A call that fails. */
  readonly sample: () => SharedCall
  /** Found in the message of that call, and in the method's source. */
  readonly signature: RegExp
  /** Whether a call is one that the method does not understand. */
  readonly isBeyond: IsOurs
}

const affixMethod = (signature: RegExp): KnownMethod => ({
  sample: () => ({ actual: 'a', args: ['b'] }),
  signature,
  isBeyond: isSequence,
})

/** jest-extended understands only a Date of its own realm, against a Date or a number. */
function dateMethod(signature: RegExp): KnownMethod {
  const isOtherDate = (value: unknown): boolean =>
    typeof value === 'string' ? instantInText(value) !== undefined : isDateValue(value) && !(value instanceof Date)
  return {
    sample: () => ({ actual: new Date(0), args: [new Date(0)] }),
    signature,
    isBeyond: (actual, [date]) => isOtherDate(actual) || isOtherDate(date),
  }
}

/** Those of jest-extended, jest-dom and Bun. */
const KNOWN_METHODS: Record<string, KnownMethod> = {
  toStartWith: affixMethod(/Expected (string )?to start with:/),
  toEndWith: affixMethod(/Expected (string )?to end with:/),
  toBeEmpty: {
    sample: () => ({ actual: 'a', args: [] }),
    signature: /must be an HTMLElement or an SVGElement|Please use instead toBeEmptyDOMElement/,
    isBeyond: (actual) => !isDomNode(actual),
  },
  toChange: {
    sample: () => ({ actual: () => 0, args: [() => 0] }),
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

/** A value that throws when it is looked at, such as a revoked proxy, stays with the owner. */
export function routerBy(isOurs: (call: SharedCall, askOwner: AskOwner) => boolean): Router {
  return (call, askOwner) => {
    try {
      return { ...call, isOurs: isOurs(call, askOwner) }
    } catch {
      return { ...call, isOurs: false }
    }
  }
}

/** How the calls of a name are shared with its earlier owner. Undefined if the owner keeps them all. */
export function routerFor(name: string): Router | undefined {
  const [isOurs, plugin] = [RUNNER_NAMES[name], KNOWN_METHODS[name]]
  if (!plugin) return isOurs && routerBy(({ actual, args }) => isOurs(actual, args))
  let isKnownOwner: boolean | undefined
  return routerBy(({ actual, args }, askOwner) => {
    if (!plugin.isBeyond(actual, args)) return false
    isKnownOwner ??= plugin.signature.test(quietly(() => askOwner(plugin.sample())))
    return isKnownOwner
  })
}

/** One method for `expect.extend` that hands each call to ours or to the owner's. */
export function routedMethod(
  route: Router,
  ours: RunnerMethod<unknown>,
  owner: RunnerMethod<unknown>,
): RunnerMethod<unknown> {
  return function (given, ...givenArgs) {
    const context = this as RunnerContext
    const askOwner: AskOwner = (call) =>
      (owner.call({ ...context, isNot: false }, call.actual, ...call.args) as RunnerResult).message()
    const call = { actual: given, args: givenArgs, isRejection: context.promise === 'rejects' }
    const { isOurs, actual, args } = route(call, askOwner)
    return (isOurs ? ours : owner).call(context, actual, ...args)
  }
}
