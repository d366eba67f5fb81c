/** The methods of Jest 29 and 30 and Vitest 3 to 5, without their `to`. */
const RUNNER_METHODS =
  'Be BeCalled BeCalledTimes BeCalledWith BeCloseTo BeDefined BeFalsy BeFasterThan BeGreaterThan ' +
  'BeGreaterThanOrEqual BeInstanceOf BeLessThan BeLessThanOrEqual BeNaN BeNull BeNullable BeOneOf BeSlowerThan ' +
  'BeTruthy BeTypeOf BeUndefined Contain ContainEqual Equal HaveBeenCalled HaveBeenCalledAfter ' +
  'HaveBeenCalledBefore HaveBeenCalledExactlyOnceWith HaveBeenCalledOnce HaveBeenCalledTimes HaveBeenCalledWith ' +
  'HaveBeenExhausted HaveBeenLastCalledWith HaveBeenNthCalledWith HaveLastResolvedWith HaveLastReturnedWith ' +
  'HaveLength HaveNthResolvedWith HaveNthReturnedWith HaveProperty HaveResolved HaveResolvedTimes ' +
  'HaveResolvedWith HaveReturned HaveReturnedTimes HaveReturnedWith Match MatchFileSnapshot MatchInlineSnapshot ' +
  'MatchObject MatchSnapshot Return ReturnTimes ReturnWith Satisfy StrictEqual Throw ThrowError ' +
  'ThrowErrorMatchingInlineSnapshot ThrowErrorMatchingSnapshot'

export function isRunnerMethod(name: string): boolean {
  return RUNNER_METHODS.split(' ').includes(name.slice('to'.length))
}

/** `beKindOf` becomes `toBeKindOf`. A name that is already spelt so stays. */
export function methodNameOf(name: string): string {
  return /^to[A-Z]/.test(name) ? name : `to${name.charAt(0).toUpperCase()}${name.slice(1)}`
}

/** `methodNameOf`, for types. */
export type MethodName<Name extends string> = Name extends `to${infer First}${string}`
  ? First extends Lowercase<First>
    ? `to${Capitalize<Name>}`
    : Name
  : `to${Capitalize<Name>}`
