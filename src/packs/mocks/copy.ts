import { isExactInstance } from '../../values/classes'
import { isAsymmetric, isDate, isObject, isPlainObject, type Members } from '../../values/guards'

/** An empty container of the same kind, or undefined for a value that is kept as it is. */
function emptyLike(value: Members): object | undefined {
  if (isAsymmetric(value)) return undefined
  if (isPlainObject(value as unknown)) return Object.create(Object.getPrototypeOf(value))
  if (Array.isArray(value) && isExactInstance(value, Array)) return new Array(value.length)
  if (isExactInstance(value, Map)) return new Map()
  if (isExactInstance(value, Set)) return new Set()
  return isDate(value) && isExactInstance(value, Date) ? new Date(value.getTime()) : undefined
}

function fill(copy: object, value: Members, copyOf: (inner: unknown) => unknown): void {
  if (copy instanceof Map)
    for (const [key, item] of value as Members & Map<unknown, unknown>) copy.set(copyOf(key), copyOf(item))
  if (copy instanceof Set) for (const item of value as Members & Set<unknown>) copy.add(copyOf(item))
  for (const key of Reflect.ownKeys(value)) {
    const member = Object.getOwnPropertyDescriptor(value, key) as PropertyDescriptor
    // A getter is kept as one, since running it might change what the code under test does.
    Object.defineProperty(copy, key, 'value' in member ? { ...member, value: copyOf(member.value) } : member)
  }
}

/** A deep copy of the plain objects, arrays, Maps, Sets and Dates in a value. Instances of other classes are shared. */
export function copyData<Value>(root: Value): Value {
  const copies = new Map<Members, object>()
  const copyOf = (value: unknown): unknown => {
    if (!isObject(value)) return value
    const copy = copies.get(value) ?? emptyLike(value)
    if (copy) copies.set(value, copy)
    return copy ?? value
  }
  const result = copyOf(root)
  // `fill` adds more entries to `copies`, and this loop reaches those too. So deep data needs no recursion.
  for (const [value, copy] of copies) fill(copy, value, copyOf)
  return result as Value
}
