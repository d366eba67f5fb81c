import type { Answer } from '../../core/matcher-types'
import { sharedByOthers, shareWithOthers } from '../../outcome/run'
import type { Shared } from '../../outcome/stay'
import { invalid } from '../../outcome/verdict'
import type { ClockOptions } from '../../waiting/time/deadline'
import { briefly, settlesWithin, type TimeoutOptions, timeoutOf } from '../../waiting/time/deadline'
import { type Feed, feedOf } from './feeds'
import type { Follower, StreamEnding, Transcript } from './transcript'

/**
 * Why one matcher stopped reading a stream: the stream came to an end, the matcher had all the items that it asked for
 * (`taken`), or the matcher's timeout passed (`open`).
 */
export type ReadingEnd =
  | Exclude<StreamEnding, { kind: 'flooded' }>
  | { readonly kind: 'taken' }
  | { readonly kind: 'open'; readonly timeout: number }

/** What one matcher saw of a stream. */
export type StreamReading = ReadingEnd & { readonly items: readonly unknown[]; readonly transcript: Transcript }

/** What a matcher wants of a stream. */
export interface Wish extends TimeoutOptions, ClockOptions {
  /** Returns how many items the matcher needs, once that many have come. Without it, the stream is read to its end. */
  readonly enough?: ((transcript: Transcript) => number | undefined) | undefined
}

export const firstItems =
  (count: number): Wish['enough'] =>
  ({ items }) =>
    items.length >= count ? count : undefined

/** The type of what a stream or a recording sends. */
export type SentBy<Subject> =
  Subject extends AsyncIterable<infer Item>
    ? Item
    : Subject extends readonly (infer Item)[]
      ? Item
      : Subject extends { forEach(next: (item: infer Item) => void): unknown }
        ? Item
        : unknown

/**
 * What matchers share when they are combined on one stream, as in `sendValues(…).and(complete())`: the record of what
 * the stream has sent.
 */
interface SharedReading extends Shared {
  readonly transcript: Transcript
}

function share(transcript: Transcript): SharedReading {
  const close = transcript.keepOpen()
  const release = (): Promise<void> => {
    close()
    return briefly(transcript.released)
  }
  return { transcript, release }
}

export function endFor(ending: StreamEnding | undefined, timeout: number): ReadingEnd {
  if (ending?.kind === 'flooded') return timeout <= ending.timeout ? { kind: 'open', timeout } : { kind: 'cancelled' }
  return ending ?? { kind: 'open', timeout }
}

/** Reads a stream until the matcher has enough, or to its end or the timeout. */
export async function readStream({ transcript, start }: Feed, wish: Wish): Promise<StreamReading> {
  const { enough = () => undefined, isHolding, advanceTimers } = wish
  const timeout = timeoutOf(wish)
  const follower: Follower = { timeout, hasEnough: () => enough(transcript) !== undefined, wake: () => undefined }
  const arrived = new Promise<void>((wake) => Object.assign(follower, { wake }))
  transcript.follow(follower)
  try {
    start?.()
    const hasArrived = await settlesWithin(arrived, timeout, { isHolding, advanceTimers })
    const { items } = transcript
    const count = enough(transcript)
    if (count !== undefined) return { kind: 'taken', items: items.slice(0, count), transcript }
    const ending = hasArrived ? transcript.ending : undefined
    return { ...endFor(ending, timeout), items: ending ? items : [...items], transcript }
  } finally {
    transcript.leave(follower)
    await briefly(transcript.released)
  }
}

/** Reads a stream until the matcher has enough, or to its end or the timeout, and judges what was seen. */
export async function judgeStream(
  stream: object,
  wish: Wish | undefined,
  judge: (reading: StreamReading) => Answer,
): Promise<Answer> {
  const feed: Feed | string = (sharedByOthers() as SharedReading | undefined) ?? feedOf(stream)
  if (typeof feed === 'string') return invalid(feed)
  shareWithOthers(() => share(feed.transcript))
  return judge(await readStream(feed, wish ?? {}))
}
