import { explaining } from '../outcome/run'
import { quotedLines, withoutColours } from '../print/strings'
import { isArray } from '../runtime/intrinsics'
import { sharedAcrossCopies } from '../runtime/shared'
import { isFunction } from '../values/guards'
/** The asymmetric form that `expect.extend` makes of a method. */
export interface ExtendedForm {
  readonly sample: readonly unknown[]
  readonly inverse?: boolean
  getMatcherContext?(): object
}

/** Calls the method of that name as the form would, and gives the text of its failure. */
export type AskMethod = (name: string, form: ExtendedForm, actual: unknown) => string | undefined

const host = sharedAcrossCopies('ask-method', () => ({ ask: undefined as AskMethod | undefined }))

export function provideMethodAsker(ask: AskMethod): void {
  host().ask = ask
}

/** Why another plugin's matcher refused a value, or ''. Its asymmetric form drops the message, so it is asked again. */
export function foreignReason(matcher: object, actual: unknown): string {
  // Asking again might call the subject again.
  if (!isArray((matcher as ExtendedForm).sample) || isFunction(actual)) return ''
  const name = String(matcher).replace(/^not\./, '')
  const message = explaining(() => host().ask?.(name, matcher as ExtendedForm, actual)) ?? ''
  const text = quotedLines(
    withoutColours(message)
      .replace(/^expect\(.*\)\n\n/, '')
      .replace(/\n\n+/g, '\n'),
  )
  return text.includes('\n') ? `it says\n| ${text}` : text
}
