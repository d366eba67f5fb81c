// Finds out whether a class has private fields.
//
// The problem: `#cents` is invisible from outside, so two different `Money` objects would look equal. JavaScript offers
// no way to ask a class whether it has such fields.
//
// The idea: read the source code of the class. A private field appears in one of three forms: as written (`#cents`), as
// a compiler's call to a helper or a WeakMap, or as that call after minifying. Each form has a function or a table
// below.
//
// What must stay true:
// - A missed field can make two different objects equal, so add the output of a new compiler to `COMPILED_FIELDS`.
// - A private method or a static field must not count. It holds no state of an instance, and counting it would make
//   equal objects invalid.
// - The answer is cached per class in ancestry.ts, so this code need not be fast.

import tokensOf from 'js-tokens'
import { sourceOf } from '../classes'

const PLAIN_TOKEN = /Punctuator|Identifier/
const OPENING = /^[([{]$/
const CLOSING = /^[)\]}]$/

/** Whether the source declares a field: a `#name` directly in the class body that is neither static nor a method. */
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
  // SWC, Babel and Oxc. SWC uses the same helper for a private getter or setter, so those are ruled out.
  /class_?private_?field_?init[\w.]*\)?\([^,]+, *[\w$]+,(?!\s*\{\s*[gs]et:)/i,
  // The loose modes of Babel and SWC
  /defineProperty\(_?this\d*, *(_[\w$]+, *\{\s*writable: *true|[\w$]{1,3}, *\{\s*writable: *!0,\s*value:)/,
  // esbuild
  /__privateAdd\(this, *[\w$]+(?<!_instances)[,)]/,
]

/** Matches a minified call such as `n(this,s)`, where `n` may be a helper and `s` the WeakMap of a private field. */
const MINIFIED_CALL = /(?<![\w$.])([\w$]{1,3})\(this,([A-Za-z_$][\w$]{0,2})[,)]/g

/**
 * Finds a private field in minified code, where the helpers have lost their names.
 *
 * It looks for a variable from outside the class that is passed with `this` to two different helpers: one in the
 * constructor to create the field, and another to read it. Reading a private method takes a third argument, so that is
 * not matched.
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

/** Whether a class declares a private instance field. Its parent classes are not looked at. */
export function hasPrivateField(type: object): boolean {
  const source = sourceOf(type)
  if (source.includes('#') && declaresPrivateField(source)) return true
  return COMPILED_FIELDS.some((form) => form.test(source)) || hasMinifiedField(source)
}
