import { currentHost } from '../host/host'

type Decoder = InstanceType<typeof globalThis.TextDecoder>

/** A decoder of UTF-8. Jest's jsdom environment hides the global class, so there it comes from Node's own module. */
export function newUtf8Decoder(options: { fatal?: boolean; ignoreBOM?: boolean } = {}): Decoder {
  const { TextDecoder } = globalThis.TextDecoder
    ? globalThis
    : (currentHost().builtInModule('node:util') as typeof globalThis)
  return new TextDecoder('utf-8', options)
}
