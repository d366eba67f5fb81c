import { currentHost } from '../../host/host'
import type { AskMethod, ExtendedForm } from '../../host/services'
import { explaining } from '../../outcome/run'
import { quotedLines, withoutColours } from '../../print/strings'
import { isArray } from '../../runtime/intrinsics'
import { isFunction, isThenable, silence } from '../../values/guards'

export const isExtendedForm = (matcher: object): matcher is ExtendedForm =>
  isArray((matcher as ExtendedForm).sample) && /^(not\.)?to[A-Z]/.test(String(matcher))

function askAgainFor(form: ExtendedForm, actual: unknown): ReturnType<AskMethod> {
  const answer = explaining(() => currentHost().askMethod?.(String(form).replace(/^not\./, ''), form, actual))
  if (isThenable(answer)) silence(answer)
  return answer
}

/**
 * For an asymmetric form such as `expect.toBeEven()` whose `pass` was undefined: whether that is because its method
 * returns a promise. With no runner to ask, this assumes that it does.
 */
export const isAsyncForm = (form: ExtendedForm, actual: unknown): boolean =>
  !currentHost().askMethod || isThenable(askAgainFor(form, actual))

/** Why another plugin's matcher refused a value, or ''. Its asymmetric form drops the message, so it is asked again. */
export function foreignReason(matcher: object, actual: unknown): string {
  // Asking again might call the subject again.
  const message = isExtendedForm(matcher) && !isFunction(actual) ? askAgainFor(matcher, actual) : ''
  if (typeof message !== 'string') return ''
  const text = quotedLines(
    withoutColours(message)
      .replace(/^expect\(.*\)\n\n/, '')
      .replace(/\n\n+/g, '\n'),
  )
  return text.includes('\n') ? `it says\n| ${text}` : text
}
