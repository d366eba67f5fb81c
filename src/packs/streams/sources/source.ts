import type { Transcript } from '../transcript'

/** The way to read one stream. */
export interface Source {
  /** For a stream that can be read only once: the key under which its transcript is saved for the next matcher. */
  readonly rememberedBy?: object
  start(transcript: Transcript): void
}

const RECORD_IT = 'to see all that it sends, call recordStream on it before anything else reads it'

export const USED_UP = `something else has read from it or closed it; ${RECORD_IT}`

/** `how` is "locked" or "flowing". */
export const beingRead = (how: string): string => `it is ${how} to another reader; ${RECORD_IT}`
