// How to compare the built-in objects of Node, jsdom and browsers, such as a Blob, an Event or a Response.

import { currentHost } from '../../host/host'
import { getOwnPropertySymbols, hasOwn } from '../../runtime/intrinsics'
import { isObject, type Members } from '../guards'
import { keysOf } from '../members'
import { type Accessor, callOf } from './accessor'
import { ancestryOf } from './ancestry'

interface PlatformClass {
  /** Getters to ignore, because they only say when or where the object was made. */
  readonly leavesOut?: readonly string[]
  readonly accessors?: readonly Accessor[]
  /**
   * Set if the object's internals must not be compared. They are callbacks and promises, which differ between any two
   * objects.
   */
  readonly isMachinery?: boolean
  /** Advice for the user if the object holds data that cannot be read synchronously. */
  unseen?(value: Members): string | undefined
}

interface KeyObject {
  readonly type: string
  export(options?: object): Uint8Array
}

const FORMATS: Record<string, object> = {
  public: { type: 'spki', format: 'der' },
  private: { type: 'pkcs8', format: 'der' },
}

function materialOf(keyOf: (value: Members) => unknown): Accessor {
  const read = (value: Members): unknown => {
    const key = keyOf(value) as KeyObject
    return key.export(FORMATS[key.type])
  }
  return { name: 'export', isGetter: false, isSecret: true, read }
}

/** Converts a CryptoKey so that it can be exported synchronously. Only Node can do that, so this throws elsewhere. */
const keyObjectOf = (key: Members): unknown =>
  (currentHost().builtInModule('node:crypto') as { KeyObject: { from(key: unknown): unknown } }).KeyObject.from(key)

const symbolNamed = (value: object, name: string): symbol | undefined =>
  getOwnPropertySymbols(value).find((symbol) => symbol.description === name)

/**
 * The internal state of a Request or a Response that has a body. Node 22 and older keep it under a symbol. Newer
 * versions of Node put it out of reach, so there the result is undefined.
 */
function bodyStateOf(value: Members): { key: symbol; state: Members; body: Members } | undefined {
  const key = symbolNamed(value, 'state')
  const state = key && value[key]
  return key && isObject(state) && isObject(state.body) ? { key, state, body: state.body } : undefined
}

const WITH_BODY: PlatformClass = {
  leavesOut: ['body'],
  accessors: [{ name: 'body', isGetter: true, read: (value) => value.body && 'present' }],
  unseen: (value) =>
    value.body && bodyStateOf(value)?.body.length !== 0
      ? 'a body cannot be read at once; compare what await text() gives'
      : undefined,
}

const STREAM: PlatformClass = { isMachinery: true, unseen: () => 'a stream cannot be read at once; compare its chunks' }

/**
 * The classes that need special rules, by their `Symbol.toStringTag`. Other global classes are compared by their
 * getters.
 */
const CLASSES: Record<string, PlatformClass> = {
  AbortSignal: {},
  Blob: {
    leavesOut: ['lastModified', 'lastModifiedDate'],
    unseen: (blob) =>
      blob.size !== 0 && !blob.name
        ? "a Blob's bytes cannot be read at once; compare what await text() gives"
        : undefined,
  },
  CompressionStream: STREAM,
  CryptoKey: { accessors: [materialOf(keyObjectOf)] },
  DecompressionStream: STREAM,
  Event: {
    leavesOut: ['timeStamp', 'eventPhase', 'target', 'currentTarget', 'srcElement', 'toElement', 'originalTarget'],
  },
  KeyObject: { accessors: [materialOf((key) => key)] },
  ReadableStream: STREAM,
  Request: WITH_BODY,
  Response: WITH_BODY,
  TextDecoderStream: STREAM,
  TextEncoderStream: STREAM,
  TransformStream: STREAM,
  WritableStream: STREAM,
}
const INTL: PlatformClass = { accessors: [callOf('resolvedOptions')] }

/** The names of the symbols under which Node keeps an event's target and phase. Equality ignores both. */
const INTERNALS_LEFT_OUT = ['kTarget', 'kIsBeingDispatched']

function platformClassOf(value: Members): PlatformClass | undefined {
  for (const name of ancestryOf(value).tags) {
    if (hasOwn(CLASSES, name)) return CLASSES[name]
    if (name.startsWith('Intl.')) return INTL
  }
  return undefined
}

export function isPlatformObject(value: Members, tag: string): boolean {
  return platformClassOf(value) !== undefined || (ancestryOf(value).tags.includes(tag) && tag in globalThis)
}

export function platformAccessorsOf(value: Members): Accessor[] {
  const { leavesOut = [], accessors = [] } = platformClassOf(value) ?? {}
  // Skip `toJSON` too, as its result would include the getters that are left out.
  const isWanted = ({ name }: Accessor): boolean => name !== 'toJSON' && !leavesOut.includes(String(name))
  return [...ancestryOf(value).accessors.filter(isWanted), ...accessors]
}

export const unseenOfPlatform = (value: Members): string | undefined => platformClassOf(value)?.unseen?.(value)

/**
 * The state that Node keeps under symbols. It can show a difference that no getter does, such as between two bodies.
 */
export function internalsOf(value: Members): Members {
  const internals: Members = {}
  if (platformClassOf(value)?.isMachinery) return internals
  for (const key of keysOf(value)) {
    if (typeof key === 'symbol' && !INTERNALS_LEFT_OUT.includes(key.description ?? '')) internals[key] = value[key]
  }
  // Newer versions of Node keep a File's name and modification time in one internal object. Drop that object: equality
  // must ignore the time, and the name is already compared through its getter.
  const fileState = 'lastModified' in value ? symbolNamed(value, 'state') : undefined
  if (fileState) delete internals[fileState]
  const found = bodyStateOf(value)
  // Leave out the body's stream, since two streams are never equal.
  if (found) internals[found.key] = { ...found.state, body: { ...found.body, stream: undefined } }
  return internals
}
