// Stops reading a stream before it uses up the memory. An endless stream of large items would do that before it met its
// timeout or the limit on items.

import { currentHost } from '../../host/host'
import { once } from '../../runtime/once'

interface HeapStatistics {
  readonly used_heap_size: number
  readonly heap_size_limit: number
}

/**
 * The share of V8's heap limit that we count on. V8 runs out of memory earlier, since it reserves part for new objects.
 */
const USABLE_SHARE = 0.85
/** The share of the free heap that one stream may fill. The rest is for the failure, and for garbage. */
const STREAM_SHARE = 0.7
/** A stream may always use this many bytes, even if the heap is nearly full. */
const LEAST_ROOM = 48 * 2 ** 20
/** The heap is measured once per this many items, and only if this many milliseconds have passed. */
const ITEMS_PER_LOOK = 16
const MILLISECONDS_PER_LOOK = 2

/** Node's `v8` module. In a browser this is an empty object, and the heap is not watched. */
const v8 = once((): { getHeapStatistics?(): HeapStatistics } => {
  try {
    return currentHost().builtInModule('node:v8') as object
  } catch {
    return {}
  }
})

/** Gives a function that says whether a stream, which has sent so many items, has filled its share of the heap. */
export function heapWatcher(): (count: number) => boolean {
  const { timers } = currentHost()
  let lastLook: number | undefined
  // The heap may start out full of garbage, so growth is counted from the least that was seen.
  let least = Number.POSITIVE_INFINITY
  return (count) => {
    if (count % ITEMS_PER_LOOK !== ITEMS_PER_LOOK - 1) return false
    const now = timers.now()
    lastLook ??= now
    if (now - lastLook < MILLISECONDS_PER_LOOK) return false
    lastLook = now
    const heap = v8().getHeapStatistics?.()
    if (!heap) return false
    least = Math.min(least, heap.used_heap_size)
    const room = STREAM_SHARE * (USABLE_SHARE * heap.heap_size_limit - least)
    return heap.used_heap_size - least > Math.max(room, LEAST_ROOM)
  }
}
