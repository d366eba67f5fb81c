import { withFacts } from '../../core/definitions/facts'
import type { Answer } from '../../core/matcher-types'
import { invalid } from '../../outcome/verdict'
import { print } from '../../print/print'
import { briefly, settlesWithin, type TimeoutOptions, timeoutOf } from '../../waiting/deadline'
import { errorLines } from '../arguments'
import { type Source, sourceFor } from './sources/sources'
import type { StreamEnding } from './transcript'

/** What one matcher saw of a stream. It is `taken` once it has the items that were asked for, and `open` at the timeout. */
export interface StreamReading {
  readonly items: readonly unknown[]
  readonly kind: StreamEnding['kind'] | 'taken' | 'open'
  readonly error?: unknown
  readonly timeout: number
}

/** The type of what a stream or a recording sends. */
export type SentBy<Subject> =
  Subject extends AsyncIterable<infer Item>
    ? Item
    : Subject extends readonly (infer Item)[]
      ? Item
      : Subject extends { forEach(next: (item: infer Item) => void): unknown }
        ? Item
        : unknown

async function read({ transcript, start }: Source, timeout: number, take: number): Promise<StreamReading> {
  const { arrived, leave } = transcript.follow(take)
  try {
    start()
    const hasArrived = await settlesWithin(arrived, timeout)
    const { items, ending } = transcript
    if (items.length >= take) return { items: items.slice(0, take), kind: 'taken', timeout }
    return hasArrived && ending ? { items, ...ending, timeout } : { items: [...items], kind: 'open', timeout }
  } finally {
    leave()
    await briefly(transcript.released)
  }
}

/** Reads a stream to its end, to the timeout or for `take` items, lets go of it, and judges what was seen. */
export async function judgeStream(
  stream: object,
  options: (TimeoutOptions & { readonly take?: number | undefined }) | undefined,
  judge: (reading: StreamReading) => Answer,
): Promise<Answer> {
  const source = sourceFor(stream)
  if (typeof source === 'string') return invalid(source)
  const reading = await read(source, timeoutOf(options), options?.take ?? Number.POSITIVE_INFINITY)
  return judge(reading)
}

function describeEnd({ kind, error, timeout }: StreamReading): string[] {
  switch (kind) {
    case 'ended':
      return ['then it ended']
    case 'failed':
      return errorLines('then it failed with', error)
    case 'taken':
      return ['no more was asked for']
    case 'open':
      return [`it had not ended after ${timeout} ms`]
    case 'cancelled':
      return ['then an earlier matcher or stop() cancelled it, so the rest is unknown']
    case 'overflowed':
      return ['then the limit of 5,000,000 items was exceeded']
  }
}

/** What was sent, and how it ended. */
export function describeReading(reading: StreamReading, sent: unknown = reading.items): string[] {
  const { length } = reading.items
  const count = length > 3 && sent === reading.items ? `${length.toLocaleString('en')} items: ` : ''
  return [length === 0 ? 'it sent nothing' : `it sent ${count}${print(sent)}`, ...describeEnd(reading)]
}

/** An answer whose failure also tells what the stream sent, and how it ended. */
export const withStory = (answer: Answer, story: () => string[]): Answer => withFacts(answer, { Stream: story })
