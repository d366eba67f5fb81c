// A class can say how it is printed, with the method that Node's `util.inspect` calls.

import type { Members } from '../values/guards'
import { isDeepMock, isFunction } from '../values/guards'
import { kindOf } from '../values/kinds'
import { roomFor } from './room'
import { withoutColours } from './strings'

const INSPECT = Symbol.for('nodejs.util.inspect.custom')

const beingInspected = new Set<object>()
const MAX_NESTED_HOOKS = 4

/** Stops a hook that would recurse for ever, by inspecting its own instance again or by making new ones. */
const isTooDeep = (value: object): boolean => beingInspected.has(value) || beingInspected.size >= MAX_NESTED_HOOKS

/**
 * The text that a value's inspect hook gives. Undefined if the value has no hook or the hook throws. The caller then
 * prints the value in the usual way.
 */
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
