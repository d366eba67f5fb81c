import tokensOf from 'js-tokens'
import { sourceOf } from './classes'

// No reflection tells whether a class has private fields, so its source is read.

const PLAIN_TOKEN = /Punctuator|Identifier/
const OPENING = /^[([{]$/
const CLOSING = /^[)\]}]$/

/** A `#name` that stands directly in the class body, and is neither static nor a method. */
function declaresPrivateField(source: string): boolean {
  const words = [...tokensOf(source)].filter(({ type }) => PLAIN_TOKEN.test(type))
  let depth = 0
  return words.some(({ type, value }, index) => {
    if (OPENING.test(value)) depth++
    if (CLOSING.test(value)) depth--
    if (type !== 'PrivateIdentifier' || depth !== 1) return false
    const [before, after] = [words[index - 1]?.value ?? '', words[index + 1]?.value ?? '']
    return !['static', '.', '?.'].includes(before) && !['(', 'in'].includes(after)
  })
}

/** How a constructor sets up a field once it is compiled for older engines. Methods are set up in other ways. */
const COMPILED_FIELDS = [
  // TypeScript, plain or minified
  /(?<![\w$.])_[\w$]+\.set\(_?this\d*,|(?<![\w$.])[\w$]+\.set\(this, ?void 0\)/,
  // SWC, which sets up an accessor in the same way, Babel and Oxc
  /class_?private_?field_?init[\w.]*\)?\([^,]+, *[\w$]+,(?!\s*\{\s*[gs]et:)/i,
  // The loose modes of Babel and SWC
  /defineProperty\(_?this\d*, *_[\w$]+, *\{\s*writable: true/,
  // esbuild
  /__privateAdd\(this, *[\w$]+(?<!_instances)[,)]/,
]

/** Whether a class itself, its parents aside, gives its instances a private field. */
export function hasPrivateField(type: object): boolean {
  const source = sourceOf(type)
  return (source.includes('#') && declaresPrivateField(source)) || COMPILED_FIELDS.some((form) => form.test(source))
}
