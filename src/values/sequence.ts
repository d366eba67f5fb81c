import { ITERATOR, isArray } from '../runtime/intrinsics'
import { sharedAcrossCopies } from '../runtime/shared'
import { sourceOf } from './classes'
import { isTypedArray, type Members, tagOf } from './guards'
import { limitError } from './limit-error'

const MAX_LAZY_ITEMS = 5_000_000
const TOO_MANY_ITEMS = 'Limit of 5,000,000 items from a lazy iterable exceeded'

/** The items of a sequence, read no further than they are asked for. */
export interface Items {
  /** What has been read so far. */
  readonly read: ArrayLike<unknown>
  /** Reads up to that index, and tells whether there is an item at it. */
  has(index: number): boolean
}

class LazyItems implements Items {
  readonly read: unknown[] = []
  /** Whether the sequence starts again each time that it is asked for its iterator. Known once it is read. */
  rewinds = false
  private done = false
  private failure?: { thrown: unknown }

  constructor(
    private readonly iterator: Iterator<unknown>,
    private readonly limit: number,
    /** The sequence, if it is its own iterator and may rewind. */
    readonly suspect?: Iterable<unknown>,
  ) {}

  has(index: number): boolean {
    while (index >= this.read.length && !this.done) {
      // An iterator that threw reports itself finished, which must not read as a clean end the second time.
      if (this.failure) throw this.failure.thrown
      try {
        const step = this.iterator.next()
        if (step.done) this.end()
        else if (this.read.length >= this.limit) throw limitError(TOO_MANY_ITEMS)
        else this.read.push(step.value)
      } catch (thrown) {
        this.failure = { thrown }
      }
    }
    return index < this.read.length
  }

  private end(): void {
    this.done = true
    if (!this.suspect) return
    this.rewinds = this.read.length === 0 || !this.suspect[ITERATOR]().next().done
    this.suspect[ITERATOR]()
  }
}

// Keyed by iterator, which also covers an iterable that hands out the same one each time.
const remembered = sharedAcrossCopies('iterators', () => new WeakMap<object, LazyItems>())

export function hasKnownSize(sequence: object): sequence is { size: number } {
  const tag = tagOf(sequence)
  return (tag === 'Set' || tag === 'Map') && typeof (sequence as Members).size === 'number'
}

/** The method of an iterator that is used up by reading does nothing but hand it out. */
const ONLY_HANDS_OUT = /\[native code\]|^[^{]*\{\s*return this;?\s*\}$/

const mayRewind = (sequence: Iterable<unknown>): boolean => !ONLY_HANDS_OUT.test(sourceOf(sequence[ITERATOR]))

/** Drops what was read from an iterator that rewinds, as its items may have changed since. */
function forgetIfRewinding(sequence: object): void {
  const items = remembered().get(sequence)
  if (!items?.suspect) return
  try {
    readAll(items)
  } catch {
    // It is kept, and thrown again to whoever reads that far.
  }
  if (items.rewinds) remembered().delete(sequence)
}

export function itemsOf(sequence: Iterable<unknown>): Items {
  if (isArray(sequence) || isTypedArray(sequence)) return { read: sequence, has: (index) => index < sequence.length }
  forgetIfRewinding(sequence)
  const iterator = sequence[ITERATOR]()
  if (hasKnownSize(sequence)) return new LazyItems(iterator, Math.max(sequence.size, MAX_LAZY_ITEMS))
  let items = remembered().get(iterator)
  if (items === undefined) {
    const isSuspect = iterator === (sequence as object) && mayRewind(sequence)
    items = new LazyItems(iterator, MAX_LAZY_ITEMS, isSuspect ? sequence : undefined)
    remembered().set(iterator, items)
  }
  return items
}

export function readAll(items: Items): ArrayLike<unknown> {
  items.has(Number.POSITIVE_INFINITY)
  return items.read
}

export function allItemsOf(sequence: Iterable<unknown>): ArrayLike<unknown> {
  return isArray(sequence) ? sequence : readAll(itemsOf(sequence))
}

/** What matchers have read from a one-shot iterator, without reading more. */
export function itemsReadFrom(iterator: object): ArrayLike<unknown> | undefined {
  return remembered().get(iterator)?.read
}

export function isOneShot(sequence: Iterable<unknown>): boolean {
  return (
    typeof (sequence as Partial<Iterator<unknown>>).next === 'function' &&
    !mayRewind(sequence) &&
    sequence[ITERATOR]() === (sequence as object)
  )
}
