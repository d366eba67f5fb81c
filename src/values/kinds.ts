import {
  arrayPrototype,
  getPrototypeOf,
  hasOwn,
  ITERATOR,
  isArray,
  isView,
  NativeMap,
  objectPrototype,
  stringKeys,
} from '../runtime/intrinsics'
import { isRootPrototype, lineageOf } from './classes'
import { dateLibraryOf, describeLibraryDate } from './dates'
import { areEqualNodes, elementKeysOf, happyDomKeysOf, isHappyDomEventOrFile, isReactElement } from './dom'
import {
  elementsOf,
  hasIdentity,
  isAsymmetric,
  isDeepMock,
  isDomNode,
  isFunction,
  isMapLike,
  isObject,
  isSequence,
  type Members,
  tagOf,
} from './guards'
import { hasEnumerable, keysOf, matchable, namedKeysOf } from './members'
import { allItemsOf } from './sequence'
import type { Accessor } from './state/accessor'
import { ancestryOf } from './state/ancestry'
import {
  errorAccessorsOf,
  instanceAccessorsOf,
  iterableKeysOf,
  recordAccessorsOf,
  subclassAccessorsOf,
  unseenOfInstance,
} from './state/hidden-state'
import { internalsOf, isPlatformObject, platformAccessorsOf, unseenOfPlatform } from './state/platform'

/**
 * A kind of object, such as an array, a Map or an error: how to recognise one, and what it holds.
 *
 * Equality, hashing, printing, diffs and the `change` matcher read an object only through its kind, so they always
 * agree. A kind may have any mix of `scalar`, `node`, `items`, `entries` and `keys`. If a kind has none of these five,
 * an object of that kind equals only itself.
 */
export interface Kind {
  readonly name: string
  is(value: Members, tag: string): boolean
  /** Whether `equal` may call two objects of this kind equal though their classes differ. The default is no. */
  mixes?(left: Members, right: Members): boolean
  /** The name to print, if the name of the class would not do. */
  title?(value: Members): unknown
  /** A primitive that holds the object's whole value, such as the milliseconds of a Date. */
  scalar?(value: Members): unknown
  /** For a DOM node, which has its own equality. `digest` gives a text that is the same for equal nodes. */
  readonly node?: { equals(left: Members, right: Members): boolean; digest(value: Members): string }
  /** The items of a list or a set. */
  items?(value: Members): ArrayLike<unknown>
  /** Set if the order of the items does not matter, as in a Set. */
  readonly isUnordered?: true
  /** Set if reading the items runs the user's code, as with a generator. That may use them up, or never end. */
  readonly isLazy?: true
  /** Set if the items are `[name, value]` pairs in which a name may repeat, as in Headers. */
  readonly hasNamedEntries?: true
  /** The keys and values of a Map or its like. */
  entries?(value: Members): ReadonlyMap<unknown, unknown>
  /** The keys of the properties that are compared and printed. */
  keys?(value: Members): readonly PropertyKey[]
  /**
   * Set for errors. An error prints with its message, and `equal` compares `cause` only if the expected error has one.
   */
  readonly isError?: true
  /**
   * Set if the object is just a set of properties, so that `haveEntries` and the like can treat it as a plain object.
   */
  readonly isRecord?: true
  /**
   * Set if a matcher's printed name shows this object by its own fields. Those names are in users' snapshots, and must
   * not change.
   */
  readonly isLabelledByFields?: true
  /** Set if we do not call Node's inspect hook for it, because our own printing is clearer or keeps secrets out. */
  readonly ignoresInspectHook?: true
  /**
   * The getters and methods to call for state that no property holds. They are not called if the class has
   * `[matchable]()`.
   */
  accessors?(value: Members): readonly Accessor[]
  /** Hidden properties that are compared last, if all else is equal. They are never printed. */
  internals?(value: Members): Members
  /**
   * Advice for the user if the object has state that cannot be read, or else undefined. `wasRead` is whether any
   * accessor gave a value.
   */
  unseen?(value: Members, wasRead: boolean): string | undefined
}

const TAG = Symbol.toStringTag

const isBuiltIn = (value: Members, name: string): boolean => ancestryOf(value).builtIns.includes(name)
const tagged =
  (...tags: string[]) =>
  (_value: Members, tag: string): boolean =>
    tags.includes(tag)
const haveSameTag = (left: Members, right: Members): boolean => tagOf(left) === tagOf(right)
const iterated = (value: Members): ArrayLike<unknown> => allItemsOf(value as Members & Iterable<unknown>)
const asMap = (value: Members): ReadonlyMap<unknown, unknown> => value as Members & ReadonlyMap<unknown, unknown>
const hasMark =
  (key: string) =>
  (value: Members): boolean =>
    value[key] === true
const isImmutableRecord = hasMark('@@__IMMUTABLE_RECORD__@@')
const isImmutableCollection = hasMark('@@__IMMUTABLE_ITERABLE__@@')
const isOrdered = hasMark('@@__IMMUTABLE_ORDERED__@@')

/**
 * The extra properties of a Date, a Map or a Set that count for equality: those with a public name, and with a
 * primitive or a matcher as their value. The others are left out because libraries keep caches and references to parent
 * objects there: in properties that hold objects, or under names that start with `_` or `$`.
 */
function settingKeysOf(value: Members): string[] {
  const keys = stringKeys(value)
  return keys.length === 0
    ? keys
    : keys.filter((key) => !/^[_$]/.test(key) && (!hasIdentity(value[key]) || isAsymmetric(value[key])))
}

/** The keys under which an AggregateError or a SuppressedError holds other errors. They are not enumerable. */
export const innerErrorKeysOf = (error: Members): string[] =>
  ['errors', 'error', 'suppressed'].filter((key) => hasOwn(error, key) && !hasEnumerable(error, key))

function errorKeysOf(error: Members): PropertyKey[] {
  const special: PropertyKey[] = ['name', 'message', 'stack', 'cause']
  const own = keysOf(error).filter((key) => !special.includes(key))
  return ['name', 'message', ...own, 'cause', ...innerErrorKeysOf(error)]
}

const SETTINGS = { keys: settingKeysOf, accessors: subclassAccessorsOf }
const UNORDERED = { items: iterated, isUnordered: true } as const

export const ARRAY: Kind = {
  name: 'array',
  is: isArray,
  mixes: haveSameTag,
  items: iterated,
  keys: namedKeysOf,
  accessors: subclassAccessorsOf,
}

export const ITERABLE: Kind = {
  name: 'iterable',
  is: isSequence,
  items: iterated,
  isLazy: true,
  keys: iterableKeysOf,
  accessors: instanceAccessorsOf,
}

export const RECORD: Kind = {
  name: 'record',
  isRecord: true,
  is: () => true,
  mixes: haveSameTag,
  keys: keysOf,
  accessors: recordAccessorsOf,
  unseen: unseenOfInstance,
}

const WITH_NAMED_ENTRIES = ['Headers', 'URLSearchParams', 'FormData']

const MOCK: Kind = { name: 'mock', is: isDeepMock }

/** The first row that recognises a value is its kind. */
const KINDS: readonly Kind[] = [
  ARRAY,
  {
    name: 'binary',
    ignoresInspectHook: true,
    is: (value, tag) => isView(value) || tag === 'ArrayBuffer' || tag === 'SharedArrayBuffer',
    mixes: haveSameTag,
    items: elementsOf,
  },
  {
    name: 'date',
    is: (value, tag) => tag === 'Date' || isBuiltIn(value, 'Date'),
    mixes: () => true,
    scalar: (value) => (isFunction(value.getTime) ? value.getTime() : value.valueOf()),
    ...SETTINGS,
  },
  {
    name: 'library date',
    isRecord: true,
    isLabelledByFields: true,
    ignoresInspectHook: true,
    is: (value) => dateLibraryOf(value) !== undefined,
    mixes: (left, right) => dateLibraryOf(left) === dateLibraryOf(right),
    title: (value) => dateLibraryOf(value)?.title,
    scalar: describeLibraryDate,
  },
  { name: 'map', is: (value) => isBuiltIn(value, 'Map'), entries: asMap, ...SETTINGS },
  { name: 'set', is: (value) => isBuiltIn(value, 'Set'), ...UNORDERED, ...SETTINGS },
  { name: 'like a map', is: tagged('Map'), entries: asMap },
  { name: 'like a set', is: tagged('Set'), ...UNORDERED },
  {
    name: 'boxed',
    is: tagged('Number', 'String', 'Boolean', 'BigInt', 'Symbol'),
    mixes: haveSameTag,
    scalar: (value) => value.valueOf(),
  },
  {
    name: 'textual',
    ignoresInspectHook: true,
    is: (_value, tag) => tag === 'RegExp' || tag === 'URL' || tag.startsWith('Temporal.'),
    mixes: haveSameTag,
    scalar: String,
  },
  { name: 'opaque', is: tagged('Promise', 'WeakMap', 'WeakSet', 'WeakRef', 'AsyncGenerator') },
  {
    name: 'node',
    ignoresInspectHook: true,
    is: isDomNode,
    mixes: haveSameTag,
    node: {
      equals: areEqualNodes,
      digest: (value) => `${value.nodeName}${value.textContent}`,
    },
  },
  {
    name: 'error',
    is: (value, tag) => tag === 'Error' || tag === 'DOMException' || isBuiltIn(value, 'Error'),
    keys: errorKeysOf,
    isError: true,
    accessors: errorAccessorsOf,
  },
  // Immutable.js keeps caches in its own fields.
  {
    name: 'immutable record',
    isLabelledByFields: true,
    is: (value) => isImmutableRecord(value) && isFunction(value.toObject),
    title: (value) => value._name,
    entries: (value) => new NativeMap(value as Members & Iterable<[unknown, unknown]>),
  },
  {
    name: 'immutable set',
    is: (value) => isImmutableCollection(value) && !isOrdered(value) && isSequence(value),
    ...UNORDERED,
  },
  {
    name: 'immutable list',
    is: (value) => (isImmutableCollection(value) || isImmutableRecord(value)) && isSequence(value),
    items: iterated,
    isLazy: true,
  },
  {
    ...ITERABLE,
    name: 'named entries',
    ignoresInspectHook: true,
    // happy-dom's classes have no tag.
    is: (value, tag) =>
      isMapLike(value) && [tag, ...lineageOf(value)].some((name) => WITH_NAMED_ENTRIES.includes(name)),
    hasNamedEntries: true,
    // Skip the internals, `size` and `toString`. They repeat the entries, even those that `ignorePaths` leaves out.
    keys: stringKeys,
    accessors: (value) => instanceAccessorsOf(value).filter(({ name, isGetter }) => isGetter && name !== 'size'),
  },
  ITERABLE,
  // An element made during a render also points to React's internal tree, so only a few of its keys are compared.
  {
    name: 'react element',
    isRecord: true,
    isLabelledByFields: true,
    is: isReactElement,
    mixes: () => true,
    keys: elementKeysOf,
  },
  { ...RECORD, name: 'happy-dom', isLabelledByFields: true, is: isHappyDomEventOrFile, keys: happyDomKeysOf },
  {
    ...RECORD,
    name: 'luxon locale',
    isLabelledByFields: true,
    is: (value) => hasOwn(value, 'weekdaysCache') && hasOwn(value, 'fastNumbersCached'),
    keys: (value) => stringKeys(value).filter((key) => !key.includes('Cache')),
  },
  {
    name: 'platform',
    isRecord: true,
    isLabelledByFields: true,
    ignoresInspectHook: true,
    is: isPlatformObject,
    mixes: haveSameTag,
    keys: stringKeys,
    accessors: platformAccessorsOf,
    internals: internalsOf,
    unseen: (value, wasRead) => unseenOfPlatform(value) ?? unseenOfInstance(value, wasRead),
  },
  RECORD,
]

/** A quick answer for plain objects and arrays, which most data is made of. Undefined for any other object. */
export function literalKindOf(value: Members): Kind | undefined {
  const prototype: unknown = getPrototypeOf(value)
  const isBraced = prototype === objectPrototype && value[ITERATOR] === undefined && !isReactElement(value)
  if (!isBraced && !(prototype === arrayPrototype && isArray(value))) return undefined
  return value[matchable] === undefined && !isDeepMock(value) ? (isBraced ? RECORD : ARRAY) : undefined
}

/**
 * Caches the kind by prototype. An instance with its own `Symbol.toStringTag` or `Symbol.iterator` may be of another
 * kind than the rest of its class. So the cached kind is used only if both are the same as when it was cached.
 */
const kindsByClass = new WeakMap<object, { kind: Kind; tag: unknown; iterator: unknown }>()

export function kindOf(value: Members): Kind {
  const literal = literalKindOf(value)
  if (literal) return literal
  // This must come first, because a deep mock also answers `Symbol.toStringTag` with a mock.
  if (isDeepMock(value)) return MOCK
  const prototype: object | null = getPrototypeOf(value)
  const known = prototype && kindsByClass.get(prototype)
  if (known && known.tag === value[TAG] && known.iterator === value[ITERATOR] && !isArray(value)) return known.kind
  const tag = tagOf(value)
  const kind = KINDS.find((kind) => kind.is(value, tag)) as Kind
  if (prototype && kind !== ARRAY && !isRootPrototype(prototype))
    kindsByClass.set(prototype, { kind, tag: value[TAG], iterator: value[ITERATOR] })
  return kind
}

export const showsNothing = (kind: Kind): boolean =>
  !(kind.scalar || kind.node || kind.items || kind.entries || kind.keys)

export function isError(value: unknown): value is Error & Members {
  return isObject(value) && kindOf(value).isError === true
}

/**
 * Whether an object is just a set of properties, as a plain object or an instance is, and not a list, a Map or an
 * error.
 */
export function isRecord(value: Members): boolean {
  return kindOf(value).isRecord === true
}

/** The values that an object holds, as far as they can be had without running the user's code. */
export function partsIn(value: Members): unknown[] {
  const { items, isLazy, entries, keys } = kindOf(value)
  return [
    ...(items && !isLazy && !isView(value) ? Array.from(items(value)) : []),
    ...(entries?.(value).values() ?? []),
    ...(keys?.(value).map((key) => Object.getOwnPropertyDescriptor(value, key)?.value) ?? []),
  ]
}

/** Whether a value holds entries by key, as a Map, Headers, URLSearchParams or FormData does. */
export function hasEntries(value: unknown): value is ReadonlyMap<unknown, unknown> {
  if (!isMapLike(value)) return false
  const { entries, hasNamedEntries } = kindOf(value as unknown as Members)
  return entries !== undefined || hasNamedEntries === true
}

export const isBinary = (value: unknown): value is ArrayBufferView | ArrayBufferLike =>
  isObject(value) && kindOf(value).name === 'binary'

/** Whether a value is a `Headers` object. That of happy-dom has no tag, so class names are checked too. */
export const isHeaders = (value: unknown): boolean =>
  isObject(value) && kindOf(value).hasNamedEntries === true && [tagOf(value), ...lineageOf(value)].includes('Headers')
