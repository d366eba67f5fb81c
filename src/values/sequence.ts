import { ITERATOR, isArray } from '../runtime/intrinsics'
import { sharedAcrossCopies } from '../runtime/shared'
import { sourceOf } from './classes'
import { isTypedArray, type Members, tagOf } from './guards'
import { limitError } from './limit-error'

const MAX_LAZY_ITEMS = 5_000_000
const TOO_MANY_ITEMS = 'Limit of 5,000,000 items from a lazy iterable exceeded'

/** The items of an iterable. They are read only as far as a matcher needs, so an endless generator can be matched. */
export interface Items {
  /** What has been read so far. */
  readonly read: ArrayLike<unknown>
  /** Reads up to that index, and tells whether there is an item at it. */
  has(index: number): boolean
}

class LazyItems implements Items {
  readonly read: unknown[] = []
  /**
   * Whether the iterator starts over each time its `[Symbol.iterator]` is called. This is known only once it has ended.
   */
  rewinds = false
  private done = false
  private failure?: { thrown: unknown }

  constructor(
    private readonly iterator: Iterator<unknown>,
    private readonly limit: number,
    /**
     * The iterable, if it is its own iterator and might start over when it is iterated again. Once all its items are
     * read, the `end` method finds out whether it does.
     */
    readonly suspect?: Iterable<unknown>,
  ) {}

  has(index: number): boolean {
    while (index >= this.read.length && !this.done) {
      // After a throw, a generator says that it is done. Throw again, or a second matcher would see a normal end.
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

// The items read so far, so that a second matcher on a generator sees them too. The key is the iterator, since an
// iterable may return the same one every time.
const remembered = sharedAcrossCopies('iterators', () => new WeakMap<object, LazyItems>())

export function hasKnownSize(sequence: object): sequence is { size: number } {
  const tag = tagOf(sequence)
  return (tag === 'Set' || tag === 'Map') && typeof (sequence as Members).size === 'number'
}

/**
 * Matches a `[Symbol.iterator]` method that is built in, or that only returns `this`. Such an iterator cannot start
 * over.
 */
const ONLY_HANDS_OUT = /\[native code\]|^[^{]*\{\s*return this;?\s*\}$/

const mayRewind = (sequence: Iterable<unknown>): boolean => !ONLY_HANDS_OUT.test(sourceOf(sequence[ITERATOR]))

/** Forgets the items of an iterator that can start over, as they may have changed since they were read. */
function forgetIfRewinding(sequence: object): void {
  const items = remembered().get(sequence)
  if (!items?.suspect) return
  try {
    readAll(items)
  } catch {
    // `LazyItems` keeps the error, and throws it again for a matcher that reads that far.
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
