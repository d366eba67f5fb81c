/** Adds an item to the list under a key. */
export function appendTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key)
  if (list) list.push(item)
  else lists.set(key, [item])
}

export function indexesOf({ length }: ArrayLike<unknown>): number[] {
  const indexes: number[] = []
  for (let index = 0; index < length; index++) indexes.push(index)
  return indexes
}
