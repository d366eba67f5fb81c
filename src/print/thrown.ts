import { isError } from '../values/kinds'
import { appearanceOf } from './appearance'
import { guarded, print } from './print'
import { oneLine, quote, quotedLines, withoutColours } from './strings'

const MAX_CAUSES = 5
const SHORT_MESSAGE = 120

const isLong = (text: string): boolean => text.length > SHORT_MESSAGE || text.includes('\n')

/** One error without its cause. */
function printLink(error: unknown): string {
  if (typeof error === 'string' && isLong(error)) return `the text\n| ${quotedLines(error)}`
  if (!isError(error)) return print(error)
  const message = String(error.message)
  const { name, fields } = appearanceOf(error)
  const own = fields.filter(({ key }) => key !== 'cause')
  const rest = own.length > 0 ? ` ${print(Object.fromEntries(own.map(({ key, read }) => [key, guarded(read)])))}` : ''
  if (isLong(message)) return `${oneLine(name)}${rest}, with the message\n| ${quotedLines(withoutColours(message))}`
  return `${oneLine(name)}(${message && quote(message)})${rest}`
}

/** The chain of an error's causes, each on a new line. */
export function printCauses(error: unknown): string {
  const chain = [error]
  for (const link of chain) {
    if (isError(link) && link.cause !== undefined && !chain.includes(link.cause) && chain.length <= MAX_CAUSES + 1)
      chain.push(link.cause)
  }
  const lines = chain
    .slice(1)
    .map((cause, index) => (index < MAX_CAUSES ? `\ncaused by ${printLink(cause)}` : '\n… and further causes'))
  return lines.join('')
}

/** A thrown value, with the lines of its message and with its causes. Never throws. */
export const printThrown = (thrown: unknown): string => guarded(() => printLink(thrown) + printCauses(thrown))

const isBrief = (error: unknown): boolean => !isError(error) || !isLong(String(error.message))

/** A subject. An error that one line would not do justice to is shown as if it were thrown. */
export function printSubject(value: unknown): string {
  const needsLines = guarded(
    () => isError(value) && !(isBrief(value) && isBrief(value.cause) && !printCauses(value.cause)),
  )
  return needsLines === true ? printThrown(value) : print(value)
}
