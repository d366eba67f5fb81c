import { isView } from '../runtime/intrinsics'
import { isBinary } from './kinds'
import { newUtf8Decoder } from './text-decoder'

/** The bytes of a binary value, whatever the width of its elements. */
export function bytesOf(value: ArrayBufferView | ArrayBufferLike): Uint8Array {
  return isView(value) ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength) : new Uint8Array(value)
}

/** A string as it is, or the text of UTF-8 bytes. Undefined for any other value, and for bytes that are not UTF-8. */
export function textOrDecoded(value: unknown): string | undefined {
  if (typeof value === 'string') return value
  if (!isBinary(value)) return undefined
  try {
    return newUtf8Decoder({ fatal: true }).decode(bytesOf(value))
  } catch {
    return undefined
  }
}

/** Parses JSON. It returns `undefined` for a text that is not JSON, which is safe as JSON cannot hold that value. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}
