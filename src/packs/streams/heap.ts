// An endless stream of large items would fill the heap before it met its timeout or the limit on items.

import { currentHost } from '../../host/host'
import { realNow } from '../../waiting/deadline'

interface HeapStatistics {
  readonly used_heap_size: number
  readonly heap_size_limit: number
}

/** The share of the free heap that one stream may fill. The rest is for the failure, and for garbage. */
const SHARE = 0.7
/** The heap is looked at after so many items, if so many milliseconds have passed. */
const ITEMS_PER_LOOK = 16
const MILLISECONDS_PER_LOOK = 2

/** Undefined outside Node. */
function heapStatistics(): HeapStatistics | undefined {
  try {
    return (currentHost().builtInModule('node:v8') as { getHeapStatistics(): HeapStatistics }).getHeapStatistics()
  } catch {
    return undefined
  }
}

/** Gives a function that says whether a stream, which has sent so many items, has filled its share of the heap. */
export function heapWatcher(): (count: number) => boolean {
  let lastLook: number | undefined
  let most: number | undefined
  return (count) => {
    if (count % ITEMS_PER_LOOK !== ITEMS_PER_LOOK - 1) return false
    const now = realNow()
    lastLook ??= now
    if (now - lastLook < MILLISECONDS_PER_LOOK) return false
    lastLook = now
    const heap = heapStatistics()
    if (!heap) return false
    most ??= heap.used_heap_size + SHARE * (heap.heap_size_limit - heap.used_heap_size)
    return heap.used_heap_size > most
  }
}
