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
 * The one view of a value: how to recognise a kind, and what its values show. Equality, fingerprints, printing, diffs
 * and snapshots read nothing else of an object. A kind shows any mix of these parts; one with none equals only itself.
 */
export interface Kind {
  readonly name: string
  is(value: Members, tag: string): boolean
  /** Whether two values of different classes can be equal, outside `matchDeeply`. Left out, they cannot. */
  mixes?(left: Members, right: Members): boolean
  /** What it is called, where its class does not say. */
  title?(value: Members): unknown
  /** The primitive that stands for it. */
  scalar?(value: Members): unknown
  /** For a value that compares itself: its verdict, and a text that equal values share. */
  readonly node?: { equals(left: Members, right: Members): boolean; digest(value: Members): string }
  items?(value: Members): ArrayLike<unknown>
  /** Its items have no order. */
  readonly isUnordered?: true
  /** Reading its items runs the user's code, and may use them up or never end. */
  readonly isLazy?: true
  /** Its items are `[name, value]` pairs, and a name may come more than once. */
  readonly hasNamedEntries?: true
  entries?(value: Members): ReadonlyMap<unknown, unknown>
  /** The names of its members. */
  keys?(value: Members): readonly PropertyKey[]
  /** It is an error. It prints with its message, and `equal` asks for its `cause` only if the expected error has one. */
  readonly isError?: true
  /** It is a bag of members, so it can stand where a test gives an object of properties. */
  readonly isRecord?: true
  /** A matcher's label shows its own fields, whatever else a failure shows. Labels must never change. */
  readonly isLabelledByFields?: true
  /** We print it better than Node's own inspect hook does, or without its secrets. */
  readonly ignoresInspectHook?: true
  /** Getters and methods, for state that is in no field. `[matchable]()` takes their place. */
  accessors?(value: Members): readonly Accessor[]
  /** Members that are compared when all else agrees, and never printed. */
  internals?(value: Members): Members
  /** State that is known to be there and cannot be read, with advice. `wasRead` is whether any reading answered. */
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

/** The settings of a Date or a collection. Libraries keep parents and caches in objects, or under `_` and `$`. */
function settingKeysOf(value: Members): string[] {
  const keys = stringKeys(value)
  return keys.length === 0
    ? keys
    : keys.filter((key) => !/^[_$]/.test(key) && (!hasIdentity(value[key]) || isAsymmetric(value[key])))
}

/** The errors that an AggregateError or a SuppressedError holds. They are own properties that are not enumerable. */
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
    // Their own internals, `size` and `toString` only repeat the entries, those that an allowance excuses too.
    keys: stringKeys,
    accessors: (value) => instanceAccessorsOf(value).filter(({ name, isGetter }) => isGetter && name !== 'size'),
  },
  ITERABLE,
  // An element that was made during a render also links to its fibre.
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

/** The kind of an object or array literal, which has no class to look into. Undefined for all else. */
export function literalKindOf(value: Members): Kind | undefined {
  const prototype: unknown = getPrototypeOf(value)
  const isBraced = prototype === objectPrototype && value[ITERATOR] === undefined && !isReactElement(value)
  if (!isBraced && !(prototype === arrayPrototype && isArray(value))) return undefined
  return value[matchable] === undefined && !isDeepMock(value) ? (isBraced ? RECORD : ARRAY) : undefined
}

/** The instances of a class are of one kind, unless one has a tag or an iterator of its own. */
const kindsByClass = new WeakMap<object, { kind: Kind; tag: unknown; iterator: unknown }>()

export function kindOf(value: Members): Kind {
  const literal = literalKindOf(value)
  if (literal) return literal
  // First, as even its tag is a mock.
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

/** Whether an object is a bag of members: a literal, an instance, a platform object or a library's date. */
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

/** Whether a value is a Map, Headers, URLSearchParams or FormData, or of a like kind. */
export function hasEntries(value: unknown): value is ReadonlyMap<unknown, unknown> {
  if (!isMapLike(value)) return false
  const { entries, hasNamedEntries } = kindOf(value as unknown as Members)
  return entries !== undefined || hasNamedEntries === true
}

export const isBinary = (value: unknown): value is ArrayBufferView | ArrayBufferLike =>
  isObject(value) && kindOf(value).name === 'binary'

/** The class of happy-dom has no tag. */
export const isHeaders = (value: unknown): boolean =>
  isObject(value) && kindOf(value).hasNamedEntries === true && [tagOf(value), ...lineageOf(value)].includes('Headers')
