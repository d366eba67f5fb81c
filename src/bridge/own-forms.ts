import { FORM_FACTORY } from '../host/services'
import { getPrototypeOf } from '../runtime/intrinsics'

/** Lets our matchers tell the asymmetric forms of these methods from those of other plugins. Each has a class of its own. */
export function markOwnForms(
  expect: object,
  names: readonly string[],
  factories: () => Readonly<Record<string, (...args: never) => unknown>>,
): void {
  // Vitest's `expect.fail` is no form, and would throw.
  for (const name of names.filter((name) => name.startsWith('to'))) {
    const factory = (...args: never): unknown => factories()[name]?.(...args)
    Object.defineProperty(getPrototypeOf(Reflect.get(expect, name)()), FORM_FACTORY, { value: factory })
  }
}
