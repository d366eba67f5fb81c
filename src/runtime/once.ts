/** Returns a function that makes the value at its first call, and then always returns that one. */
export function once<Value extends object>(create: () => Value): () => Value {
  let value: Value | undefined
  return () => {
    value ??= create()
    return value
  }
}
