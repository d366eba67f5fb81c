import { ASYNC_METHOD_NAMES } from './tables/method-names.generated'

const WAITING_NAMES = ['toEventually', 'toNever', 'toAlways'] as const
export type WaitingName = (typeof WAITING_NAMES)[number]

export const isWaitingName = (name: string): name is WaitingName => WAITING_NAMES.includes(name as WaitingName)

export function refuseAsymmetricForm(name: string): never {
  throw new TypeError(`${name} has no asymmetric form, as nothing could wait for it. Write: await expect(…).${name}(…)`)
}

/**
 * Makes `expect.toEventually(…)` throw at once. Otherwise it would throw only if the runner got round to applying it.
 */
export function blockAsymmetricForms(registered: readonly string[], holders: readonly object[]): void {
  for (const name of ASYNC_METHOD_NAMES.filter((name) => registered.includes(name))) {
    for (const holder of holders) Reflect.set(holder, name, () => refuseAsymmetricForm(name))
  }
}
