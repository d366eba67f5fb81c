// Tells the asymmetric forms of the `/extended` methods, such as `expect.toBeArray()`, from those of other plugins.
//
// The runner makes these forms, and they answer only true or false. Inside one of our matchers we use the matcher behind
// the form instead, which keeps its reason and an invalid verdict.

import { getPrototypeOf, isArray } from '../runtime/intrinsics'
import { sharedAcrossCopies, sharedIfMade } from '../runtime/shared'
import type { ExtendedForm } from './services'

type Factory = (...args: unknown[]) => unknown

/** On the class of one of our forms: the function that makes its matcher. */
export const FORM_FACTORY: unique symbol = Symbol.for('nimble-matchers.form-factory')

export type OwnForm = ExtendedForm & { readonly [FORM_FACTORY]: Factory }

interface Registration {
  /** By name, the functions that were on `expect` right after our methods were added. */
  readonly formMakers: ReadonlyMap<string, () => object>
  factoryFor(name: string): Factory
}

const registrations = sharedAcrossCopies<Registration[]>('own-forms', () => [])
const registrationsIfMade = sharedIfMade<Registration[]>('own-forms')

/** Records that `expect.toBeArray()` and the like, for these names, are ours. Their classes are marked at first use. */
export function registerOwnForms(
  expect: object,
  names: readonly string[],
  factoryFor: (name: string) => Factory,
): void {
  if (names.length === 0) return
  const makers = expect as Record<string, () => object>
  // Vitest's `expect.fail` makes no form, and would throw.
  const formNames = names.filter((name) => name.startsWith('to'))
  registrations().push({
    formMakers: new Map(formNames.map((name) => [name, makers[name] as () => object])),
    factoryFor,
  })
}

/**
 * If an asymmetric form is one of ours, marks its class with `FORM_FACTORY` and returns true. The runner makes a class
 * for each `expect.toName`. If another plugin takes the name later, that plugin's forms get a new class, so comparing
 * the classes tells whose form it is.
 */
function markIfOurs(form: object, { formMakers, factoryFor }: Registration): boolean {
  const name = String(form).replace(/^not\./, '')
  const makeForm = formMakers.get(name)
  const prototype: object = getPrototypeOf(form)
  if (!makeForm || getPrototypeOf(makeForm()) !== prototype) return false
  Object.defineProperty(prototype, FORM_FACTORY, { value: factoryFor(name) })
  return true
}

export function isOwnForm(matcher: object): matcher is OwnForm {
  if (FORM_FACTORY in matcher) return true
  const isForm = isArray((matcher as ExtendedForm).sample) && 'getMatcherContext' in matcher
  return isForm && (registrationsIfMade() ?? []).some((registration) => markIfOurs(matcher, registration))
}
