import { currentHost } from '../../host/host'

/** The methods of both Jest and Vitest, without their `to`. Jest 30 has dropped some of the aliases. */
const OF_BOTH_RUNNERS =
  'Be BeCalled BeCalledTimes BeCalledWith BeCloseTo BeDefined BeFalsy BeGreaterThan BeGreaterThanOrEqual ' +
  'BeInstanceOf BeLessThan BeLessThanOrEqual BeNaN BeNull BeTruthy BeUndefined Contain ContainEqual Equal ' +
  'HaveBeenCalled HaveBeenCalledTimes HaveBeenCalledWith HaveBeenLastCalledWith HaveBeenNthCalledWith ' +
  'HaveLastReturnedWith HaveLength HaveNthReturnedWith HaveProperty HaveReturned HaveReturnedTimes ' +
  'HaveReturnedWith Match MatchInlineSnapshot MatchObject MatchSnapshot Return ReturnTimes ReturnWith StrictEqual ' +
  'Throw ThrowError ThrowErrorMatchingInlineSnapshot ThrowErrorMatchingSnapshot'

/** The methods that only some versions of Vitest have. */
const OF_VITEST =
  'BeFasterThan BeNullable BeOneOf BeSlowerThan BeTypeOf HaveBeenCalledAfter HaveBeenCalledBefore ' +
  'HaveBeenCalledExactlyOnceWith HaveBeenCalledOnce HaveBeenExhausted HaveLastResolvedWith HaveNthResolvedWith ' +
  'HaveResolved HaveResolvedTimes HaveResolvedWith MatchFileSnapshot Satisfy'

/**
 * Whether Jest or Vitest has a method of that name, and the loaded runner does too. With no runner loaded, whether both
 * have it. A name that only Bun has does not count, so that one package of matchers loads on every runner.
 */
export function isRunnerMethod(name: string): boolean {
  const isIn = (list: string): boolean => list.split(' ').includes(name.slice('to'.length))
  if (isIn(OF_BOTH_RUNNERS)) return currentHost().ownsMethod(name) !== false
  return isIn(OF_VITEST) && currentHost().ownsMethod(name) === true
}

/** `beKindOf` becomes `toBeKindOf`. A name that already starts with `to` and a capital is left as it is. */
export function methodNameOf(name: string): string {
  return /^to[A-Z]/.test(name) ? name : `to${name.charAt(0).toUpperCase()}${name.slice(1)}`
}

/** `toBeKindOf` becomes `beKindOf`. */
export const matcherNameOf = (method: string): string => `${method.charAt(2).toLowerCase()}${method.slice(3)}`

/** `methodNameOf`, for types. */
export type MethodName<Name extends string> = Name extends `to${infer First}${string}`
  ? First extends Lowercase<First>
    ? `to${Capitalize<Name>}`
    : Name
  : `to${Capitalize<Name>}`
