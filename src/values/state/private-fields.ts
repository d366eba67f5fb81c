import tokensOf from 'js-tokens'
import { sourceOf } from '../classes'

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
  /defineProperty\(_?this\d*, *(_[\w$]+, *\{\s*writable: *true|[\w$]{1,3}, *\{\s*writable: *!0,\s*value:)/,
  // esbuild
  /__privateAdd\(this, *[\w$]+(?<!_instances)[,)]/,
]

/** Where minified code hands `this` and one short name to a helper with a short name, as in `n(this,s)`. */
const MINIFIED_CALL = /(?<![\w$.])([\w$]{1,3})\(this,([A-Za-z_$][\w$]{0,2})[,)]/g

/**
 * A minifier renames the helpers. A field is then a name from outside the class, which the constructor hands to one
 * helper and a method reads through another. A private method is read with a third argument.
 */
function hasMinifiedField(source: string): boolean {
  if (!source.includes('constructor(')) return false
  // A runner's transform may have printed the code again, with spaces.
  const compact = source.replaceAll(', ', ',')
  const rest = compact.slice(compact.indexOf('constructor('))
  return [...rest.matchAll(MINIFIED_CALL)].some(({ 1: helper, 2: field, index }) => {
    const isLocal = rest
      .slice(0, index)
      .split(/[^\w$]/)
      .includes(field as string)
    const isReadAt = (call: string): boolean =>
      compact
        .split(call)
        .slice(0, -1)
        .some((before) => !before.endsWith(helper as string))
    return !isLocal && (isReadAt(`(this,${field})`) || isReadAt(`(${field},this)`))
  })
}

/** Whether a class itself, its parents aside, gives its instances a private field. */
export function hasPrivateField(type: object): boolean {
  const source = sourceOf(type)
  if (source.includes('#') && declaresPrivateField(source)) return true
  return COMPILED_FIELDS.some((form) => form.test(source)) || hasMinifiedField(source)
}
