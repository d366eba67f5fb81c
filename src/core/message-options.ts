import { chooseFullMessages } from '../report/message-options'
import { aBoolean, options, readArguments, reject } from './arguments'

export interface MessageOptions {
  /**
   * Lifts the limit on the size of a failure, from 60 lines and 4,000 characters to 1,000,000 characters.
   *
   * @default false
   */
  readonly full?: boolean | undefined
}

/** Sets how much every later failure shows. `NIMBLE_MATCHERS_FULL=1` in the environment has the effect of `full: true`. */
export function setMessageOptions(options: MessageOptions): void
export function setMessageOptions(...args: unknown[]): void {
  const read = options({ full: aBoolean })
  const required = (value: unknown): MessageOptions => read(value) ?? reject('an options object (full)', value)
  const [{ full }] = readArguments('setMessageOptions', [required], args, setMessageOptions)
  if (full !== undefined) chooseFullMessages(full)
}
