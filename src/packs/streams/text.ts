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
  /**
   * The last few characters. The `until` text may have begun in them, so each search starts there and not at the
   * beginning.
   */
  private tail = ''

  constructor(private readonly mark?: string | RegExp) {}

  /**
   * Decodes further chunks. If it reaches the `until` text or a chunk that is not text, it returns how many chunks it
   * has used.
   */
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
