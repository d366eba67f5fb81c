// Finds where a text stops being JSON. The message of JSON.parse differs between engines, and often gives no position.

import { print } from '../../print/print'
import { formatCount } from '../../print/strings'
import { excerpt } from '../../print/text-places'

const SPACE = /[ \t\n\r]*/y
const SCALAR = /-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?/iy
const WORD = /true|false|null/y
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids them inside a string
const PLAIN_CHARACTERS = /[^"\\\u0000-\u001f]*/y
const ESCAPE = /\\(["\\/bfnrt]|u[\da-fA-F]{4})/y

class Scanner {
  index = 0
  /** The closing bracket of each array or object that is open. */
  private readonly closers: string[] = []

  constructor(private readonly text: string) {}

  /** Reads on to the first fault, and gives what JSON would need there. */
  findFault(): string {
    for (;;) {
      const needed = this.readValue() ?? this.readSeparator()
      if (needed) return needed
    }
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.index
    if (!pattern.test(this.text)) return false
    this.index = pattern.lastIndex
    return true
  }

  private take(character: string): boolean {
    this.skip(SPACE)
    if (this.text[this.index] !== character) return false
    this.index++
    return true
  }

  private readRestOfString(): string | undefined {
    do this.skip(PLAIN_CHARACTERS)
    while (this.skip(ESCAPE))
    if (this.text[this.index] !== '"') return this.text[this.index] === '\\' ? 'a valid escape' : 'a closing quote'
    this.index++
    return undefined
  }

  private readKey(): string | undefined {
    if (!this.take('"')) return 'a key in double quotes'
    return this.readRestOfString() ?? (this.take(':') ? undefined : "':'")
  }

  /** Reads up to the end of the first string, number, word or empty container. */
  private readValue(): string | undefined {
    for (;;) {
      if (this.take('"')) return this.readRestOfString()
      if (this.skip(SCALAR) || this.skip(WORD)) return undefined
      const closer = this.take('[') ? ']' : this.take('{') ? '}' : undefined
      if (!closer) return 'a value'
      if (this.take(closer)) return undefined
      this.closers.push(closer)
      const needed = closer === '}' ? this.readKey() : undefined
      if (needed) return needed
    }
  }

  /** Reads from the end of one value to the start of the next. */
  private readSeparator(): string | undefined {
    for (let closer = this.closers.at(-1); closer; closer = this.closers.at(-1)) {
      if (this.take(',')) return closer === '}' ? this.readKey() : undefined
      if (!this.take(closer)) return `',' or '${closer}'`
      this.closers.pop()
    }
    this.skip(SPACE)
    return 'the end of the text'
  }
}

/** Where and why a text that `JSON.parse` has refused is not JSON. */
export function describeJsonFault(text: string): string {
  if (text === '') return 'it is empty, which is not JSON'
  const scanner = new Scanner(text)
  const needed = scanner.findFault()
  const { index } = scanner
  if (index >= text.length) return `it is not JSON: it ends where ${needed} belongs, after ${excerpt(text, index)}`
  const linesBefore = text.slice(0, index).split('\n')
  const column = (linesBefore.at(-1) as string).length + 1
  const place = `line ${formatCount(linesBefore.length)}, column ${formatCount(column)}`
  return `it is not JSON: ${place} has ${print(text[index])} where ${needed} belongs, in ${excerpt(text, index)}`
}
