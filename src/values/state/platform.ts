import { currentHost } from '../../host/host'
import { getOwnPropertySymbols, hasOwn } from '../../runtime/intrinsics'
import { isObject, type Members } from '../guards'
import { keysOf } from '../members'
import { type Accessor, callOf } from './accessor'
import { ancestryOf } from './ancestry'

// What the objects of Node, jsdom and browsers show, beyond their getters.

interface PlatformClass {
  /** Getters that say when or where an object was made, and not what it is. */
  readonly leavesOut?: readonly string[]
  readonly accessors?: readonly Accessor[]
  /** Its internals are callbacks and promises, which would tell any two apart. */
  readonly isMachinery?: boolean
  /** What an object holds that no synchronous code can read. */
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

/** Throws outside Node, where a CryptoKey gives its material only to a promise. */
const keyObjectOf = (key: Members): unknown =>
  (currentHost().builtInModule('node:crypto') as { KeyObject: { from(key: unknown): unknown } }).KeyObject.from(key)

const symbolNamed = (value: object, name: string): symbol | undefined =>
  getOwnPropertySymbols(value).find((symbol) => symbol.description === name)

/** Up to Node 22, a request or a response has this record under a symbol. */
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

/** By tag. Any other class that is a global is read by its getters alone. */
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

/** Where Node keeps an event's target and phase. */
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
  // Its toJSON would bring back what is left out.
  const isWanted = ({ name }: Accessor): boolean => name !== 'toJSON' && !leavesOut.includes(String(name))
  return [...ancestryOf(value).accessors.filter(isWanted), ...accessors]
}

export const unseenOfPlatform = (value: Members): string | undefined => platformClassOf(value)?.unseen?.(value)

/** The state that Node keeps under symbols. It may tell apart what no getter does, such as two bodies. */
export function internalsOf(value: Members): Members {
  const internals: Members = {}
  if (platformClassOf(value)?.isMachinery) return internals
  for (const key of keysOf(value)) {
    if (typeof key === 'symbol' && !INTERNALS_LEFT_OUT.includes(key.description ?? '')) internals[key] = value[key]
  }
  // In newer Nodes a File keeps its name and time in one record. Its getters tell all that is there.
  const fileState = 'lastModified' in value ? symbolNamed(value, 'state') : undefined
  if (fileState) delete internals[fileState]
  const found = bodyStateOf(value)
  // No two streams are equal.
  if (found) internals[found.key] = { ...found.state, body: { ...found.body, stream: undefined } }
  return internals
}
