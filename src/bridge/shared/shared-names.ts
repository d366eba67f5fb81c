import { hasOwn } from '../../runtime/intrinsics'
import { sourceOf } from '../../values/classes'
import {
  isDomNode,
  isFunction,
  isPlainObject,
  isSequence,
  isThenable,
  type Members,
  silence,
} from '../../values/guards'
import { instantInText, isDateValue } from '../late'
import { hasSomeLabel, isOnlyLabels, routeByThrown } from './error-labels'
import { type Router, routerBy, type SharedCall } from './route'

// Which calls of a name are ours, when the runner or another plugin has that name too.

/** Whether a call is one that only we understand. */
type IsOurs = (actual: unknown, args: readonly unknown[]) => boolean

const RUNNER_NAMES: Record<string, IsOurs> = {
  toBeCloseTo: (_actual, args) => isPlainObject(args[1]),
  toThrow: (_actual, args) => isOnlyLabels(args[0]),
  toThrowError: (_actual, args) => hasSomeLabel(args[0]) || isOnlyLabels(args[0]),
}

/** A method of another library, and the calls that it does not understand. */
interface KnownMethod {
  /** A call that makes the method fail, so that its message can be read. */
  readonly sample: () => SharedCall
  /** Recognises the method. It matches the message of that failure, and the method's source. */
  readonly signature: RegExp
  /** Whether a call is one that the method does not understand. */
  readonly isNotUnderstood: IsOurs
}

const affixMethod = (signature: RegExp): KnownMethod => ({
  sample: () => ({ actual: 'a', args: ['b'] }),
  signature,
  isNotUnderstood: isSequence,
})

/** jest-extended understands only a Date of its own realm, against a Date or a number. */
function dateMethod(signature: RegExp): KnownMethod {
  const isOtherDate = (value: unknown): boolean =>
    typeof value === 'string' ? instantInText(value) !== undefined : isDateValue(value) && !(value instanceof Date)
  return {
    sample: () => ({ actual: new Date(0), args: [new Date(0)] }),
    signature,
    isNotUnderstood: (actual, [date]) => isOtherDate(actual) || isOtherDate(date),
  }
}

/** The methods of jest-extended, jest-dom and Bun that have one of our names. */
const KNOWN_METHODS: Record<string, KnownMethod> = {
  toStartWith: affixMethod(/Expected (string )?to start with:/),
  toEndWith: affixMethod(/Expected (string )?to end with:/),
  toBeEmpty: {
    sample: () => ({ actual: 'a', args: [] }),
    signature: /must be an HTMLElement or an SVGElement|Please use instead toBeEmptyDOMElement/,
    isNotUnderstood: (actual) => !isDomNode(actual),
  },
  toChange: {
    sample: () => ({ actual: () => 0, args: [() => 0] }),
    signature: /Expected value to change/,
    isNotUnderstood: (_actual, args) => args.length > 1,
  },
  toBeBefore: dateMethod(/Expected date to be before/),
  toBeAfter: dateMethod(/Expected date to be after/),
}

/**
 * The names in a plugin's table whose methods we recognise. Any other method, such as a user's, keeps all its calls.
 */
export function knownMethodsIn(table: object): string[] {
  return Object.keys(KNOWN_METHODS).filter((name) => {
    const method = hasOwn(table, name) ? (table as Members)[name] : undefined
    return isFunction(method) && KNOWN_METHODS[name]?.signature.test(sourceOf(method))
  })
}

export function isRunnerName(name: string): boolean {
  return name in RUNNER_NAMES
}

/** The result of a call or what it threw, as text. It logs no warning and leaves no unhandled rejection. */
export function quietly(ask: () => unknown): string {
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

/**
 * Returns the function that decides, for each call of `name`, between our method and the one that had the name before
 * us. Undefined if that earlier method keeps every call.
 */
export function routerFor(name: string): Router | undefined {
  const [isOurs, plugin] = [RUNNER_NAMES[name], KNOWN_METHODS[name]]
  if (isOurs) {
    const byArguments = routerBy(({ actual, args }) => isOurs(actual, args))
    return name.startsWith('toThrow')
      ? (call, askOwner) => routeByThrown(call) ?? byArguments(call, askOwner)
      : byArguments
  }
  if (!plugin) return undefined
  let isKnownOwner: boolean | undefined
  return routerBy(({ actual, args }, askOwner) => {
    if (!plugin.isNotUnderstood(actual, args)) return false
    isKnownOwner ??= plugin.signature.test(quietly(() => askOwner(plugin.sample())))
    return isKnownOwner
  })
}
