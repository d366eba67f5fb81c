import { isError } from '../values/kinds'
import { appearanceOf } from './appearance'
import { inspectionOf } from './inspect-hook'
import { guarded, print } from './print'
import { isWordingFailure, noteLeftOut, roomFor } from './room'
import { oneLine, quote, quotedLines, withoutColours } from './strings'

const SHORT_MESSAGE = 120

export const isLongMessage = (text: string): boolean => text.length > SHORT_MESSAGE || text.includes('\n')

function printWithoutCause(error: unknown): string {
  if (typeof error === 'string' && isLongMessage(error)) return `the text\n| ${quotedLines(error)}`
  if (!isError(error) || (isWordingFailure() && inspectionOf(error, print))) return print(error)
  const message = String(error.message)
  const { name, fields } = appearanceOf(error)
  const own = fields.filter(({ key }) => key !== 'cause')
  const rest = own.length > 0 ? ` ${print(Object.fromEntries(own.map(({ key, read }) => [key, guarded(read)])))}` : ''
  if (isLongMessage(message))
    return `${oneLine(name)}${rest}, with the message\n| ${quotedLines(withoutColours(message))}`
  return `${oneLine(name)}(${message && quote(message)})${rest}`
}

/** The chain of an error's causes, each on a new line. */
export function printCauses(error: unknown): string {
  const most = roomFor('lines', 5)
  const chain = [error]
  for (const each of chain) {
    if (isError(each) && each.cause !== undefined && !chain.includes(each.cause) && chain.length <= most + 1)
      chain.push(each.cause)
  }
  if (chain.length > most + 1) noteLeftOut()
  const lines = chain
    .slice(1)
    .map((cause, index) => (index < most ? `\ncaused by ${printWithoutCause(cause)}` : '\n… and further causes'))
  return lines.join('')
}

/** A thrown value, with the lines of its message and with its causes. Never throws. */
export const printThrown = (thrown: unknown): string => guarded(() => printWithoutCause(thrown) + printCauses(thrown))
