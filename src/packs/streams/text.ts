import { print } from '../../print/print'
import { newUtf8Decoder } from '../../values/text-decoder'
import type { Transcript } from './transcript'

/** Joins the chunks of a stream as they come. A character may be split between two chunks of bytes. */
export class StreamText {
  text = ''
  /** Why the chunks are no text, if they are not. */
  fault: (() => string) | undefined
  private readonly decoder = newUtf8Decoder({ fatal: true, ignoreBOM: true })
  private count = 0
  private hasMark = false
  /** The end of the text, in which a substring may have begun. Searching only from there keeps the search linear. */
  private tail = ''

  constructor(private readonly mark?: string | RegExp) {}

  /** Reads on, up to the mark or a fault. If it has met one, it gives the number of chunks that this took. */
  readOn(transcript: Transcript, end = transcript.items.length): number | undefined {
    while (this.count < end && !this.hasMark && !this.fault) this.add(transcript, this.count++)
    return this.hasMark || this.fault ? this.count : undefined
  }

  /** Takes note that no more bytes will come. */
  finish(): void {
    if (!this.fault) this.append(() => this.decoder.decode())
  }

  private add(transcript: Transcript, index: number): void {
    const [chunk, bytes] = [transcript.items[index], transcript.bytesAt(index)]
    if (bytes) this.append(() => this.decoder.decode(bytes, { stream: true }))
    else if (typeof chunk === 'string') this.append(() => this.decoder.decode() + chunk)
    else this.fault = () => `its chunk [${index}] is neither text nor bytes: ${print(chunk)}; use sendValues`
  }

  private append(decode: () => string): void {
    try {
      const piece = decode()
      this.text += piece
      this.hasMark = this.findsMark(piece)
    } catch (thrown) {
      const isTooLong = (thrown as Error).name === 'RangeError'
      this.fault = () =>
        isTooLong ? 'its text is longer than a string can be' : 'its bytes are not UTF-8; use sendValues'
    }
  }

  private findsMark(piece: string): boolean {
    const { mark } = this
    if (typeof mark !== 'string') return mark !== undefined && this.text.search(mark) >= 0
    const searched = this.tail + piece
    this.tail = searched.slice(-mark.length)
    return searched.includes(mark)
  }
}
