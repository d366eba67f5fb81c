// A class can say how it is printed, with the method that Node's `util.inspect` calls.

import type { Members } from '../values/guards'
import { isDeepMock, isFunction } from '../values/guards'
import { kindOf } from '../values/kinds'
import { roomFor } from './room'
import { withoutColours } from './strings'

const INSPECT = Symbol.for('nodejs.util.inspect.custom')

const beingInspected = new Set<object>()
const MAX_NESTED_HOOKS = 4

/** A hook may inspect its own instance again, or ever new ones, and would then never end. */
const isTooDeep = (value: object): boolean => beingInspected.has(value) || beingInspected.size >= MAX_NESTED_HOOKS

/** What the hook shows. Undefined if the value has no hook, or the hook fails. The value is then printed in the usual way. */
export function inspectionOf(value: Members, printValue: (value: unknown) => string): string | undefined {
  if (isDeepMock(value) || kindOf(value).ignoresInspectHook || isTooDeep(value)) return undefined
  beingInspected.add(value)
  try {
    const hook = value[INSPECT]
    if (!isFunction(hook)) return undefined
    const depth = roomFor('levels', 0)
    const options = { depth, colors: false, stylize: (text: string): string => text }
    const result = hook.call(value, depth, options, printValue)
    if (result === value || result === undefined) return undefined
    return typeof result === 'string' ? withoutColours(result) : printValue(result)
  } catch {
    return undefined
  } finally {
    beingInspected.delete(value)
  }
}
