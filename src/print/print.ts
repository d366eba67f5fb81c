import { currentHost } from '../host/host'
import { isOwnForm } from '../host/own-forms'
import { isArray } from '../runtime/intrinsics'
import { isClass, nameOfClass } from '../values/classes'
import { numeralOf } from '../values/decimals'
import { isReactElement } from '../values/dom'
import { isAsymmetric, isDeepMock, isFunction, isObject, type Members, tagOf } from '../values/guards'
import { isError } from '../values/kinds'
import { isMock, nameOfMock } from '../values/mocks'
import { appearanceOf, type Field, labelAppearanceOf } from './appearance'
import { inspectionOf } from './inspect-hook'
import { jsxOf } from './markup'
import { currentRoom, inRoom, isWordingFailure, noteLeftOut, roomFor } from './room'
import { clip, escapeControls, leftOut, listSome, plural, quote, withoutLineBreaks } from './strings'

/** Outside a failure, a value is printed in this many characters at most. */
const BRIEF_LENGTH = 300
const MAX_NESTED_PRINTS = 5

/** How much of a value is printed. */
interface Size {
  readonly levels: number
  readonly items: number
  readonly fields: number
  /** The most characters of one string. */
  readonly characters: number
  /** The most characters of the whole printed value. */
  readonly length: number
  /** Set if a long list or object may be spread over several lines. */
  readonly wraps?: boolean
}

/**
 * Each size is tried in turn until the value fits. The values in a matcher's printed name, such as `equal([1, 2])`, use
 * these sizes. Those names are in users' snapshots, so the sizes must never change.
 */
const BRIEF_SIZES: readonly Size[] = [
  { levels: 6, items: 12, fields: 24, characters: 160, length: BRIEF_LENGTH },
  { levels: 3, items: 6, fields: 12, characters: 60, length: BRIEF_LENGTH },
  { levels: 2, items: 4, fields: 8, characters: 40, length: BRIEF_LENGTH },
  { levels: 1, items: 3, fields: 6, characters: 30, length: BRIEF_LENGTH },
]

type PrintChild = (value: unknown) => string

const isIdentifier = (key: string): boolean => /^[A-Za-z_$][\w$]{0,79}$/.test(key)

export function printKey(key: PropertyKey): string {
  if (typeof key === 'string') return isIdentifier(key) ? key : quote(key, roomFor('characters', 60))
  return typeof key === 'number' ? String(key) : `[${print(key)}]`
}

export function printPath(path: readonly PropertyKey[]): string {
  if (path.length > Math.max(20, roomFor('items', 0))) {
    noteLeftOut()
    return `${printPath(path.slice(0, 8))} …${plural(path.length - 16, 'more level')}… ${printPath(path.slice(-8))}`
  }
  return path.map((key) => (typeof key === 'string' && isIdentifier(key) ? `.${key}` : `[${print(key)}]`)).join('')
}

/**
 * Escapes the control characters in one piece of a value, if the value may span lines. Otherwise `print` escapes the
 * whole text at the end.
 */
const safe = (text: string, { wraps }: Size): string => (wraps ? escapeControls(text) : text)

function showMembers(count: number, most: number, size: Size, show: (index: number) => string): string[] {
  const shown: string[] = []
  let length = 0
  while (shown.length < Math.min(count, most) && length <= size.length) {
    const text = guarded(() => show(shown.length))
    shown.push(text)
    length += text.length
  }
  return count > shown.length ? [...shown, leftOut(count - shown.length)] : shown
}

/** A list or an object is spread over several lines if it is longer than this. */
const WRAP_AT = 160
const LINE_WIDTH = 110

/** Puts members between brackets. `padding` is the space inside those of an object. */
function enclose(members: readonly string[], [open, close]: string, { wraps }: Size, padding = ''): string {
  const joined = members.join(', ')
  if (!wraps || (joined.length <= WRAP_AT && !joined.includes('\n')))
    return joined ? `${open}${padding}${joined}${padding}${close}` : `${open}${close}`
  const lines: string[] = []
  for (const member of members) {
    const line = `${lines.at(-1)} ${member},`
    if (lines.length > 0 && line.length <= LINE_WIDTH && !line.includes('\n')) lines[lines.length - 1] = line
    else lines.push(`${member},`)
  }
  return `${open}\n${lines.join('\n').replace(/^/gm, '  ').slice(0, -','.length)}\n${close}`
}

function printObject(value: Members, size: Size, child: PrintChild): string {
  const { name, text, mainValue, items, isUnordered, entries, fields } = isLabelling
    ? labelAppearanceOf(value)
    : appearanceOf(value)
  if (text !== undefined) return safe(clip(text, size.characters), size)
  const title = safe(name, size)
  const showField = (index: number): string => {
    const { key, read } = fields[index] as Field
    return `${printKey(key)}: ${guarded(() => child(read()))}`
  }
  const listed = (list: ArrayLike<unknown>, brackets: string, show: (index: number) => string): string =>
    enclose(showMembers(list.length, size.items, size, show), brackets, size)
  const parts = [
    mainValue ? `${title}(${mainValue.value === '' && isError(value) ? '' : child(mainValue.value)})` : title,
    items && listed(items, isUnordered ? '{}' : '[]', (index) => child(items[index])),
    entries && listed(entries, '{}', (index) => entries[index]?.map(child).join(' => ') ?? ''),
    (fields.length > 0 || !(mainValue || items || entries)) &&
      enclose(showMembers(fields.length, size.fields, size, showField), '{}', size, ' '),
  ]
  return parts.filter(Boolean).join(' ')
}

/**
 * Prints a value with its inspect hook. Only failures do that, as a matcher's printed name must not depend on a hook.
 */
function printInspected(value: Members, size: Size, child: PrintChild): string | undefined {
  const text = isWordingFailure() ? inspectionOf(value, child) : undefined
  // The hook of decimal.js gives bare digits, which would read as a number. That of bn.js gives hexadecimal digits.
  if (text === undefined || text === numeralOf(value) || /^<BN(-R)?: /.test(text)) return undefined
  return escapeControls(withoutLineBreaks(clip(text, size.characters)))
}

function nameOfMatcher(matcher: Members): string {
  if (!isLabelling && isOwnForm(matcher)) return `expect.${String(matcher)}(${listSome(matcher.sample, print)})`
  if (isFunction(matcher.toAsymmetricMatcher)) return String(matcher.toAsymmetricMatcher())
  const { opaqueMatchers } = currentHost()
  if (opaqueMatchers?.is(matcher)) return opaqueMatchers.print(matcher)
  const name = String(matcher)
  return 'sample' in matcher ? `${name} ${print(matcher.sample)}` : name
}

/** Some of the runners' matchers print themselves on several lines. */
const printMatcher = (matcher: Members): string =>
  isWordingFailure() ? withoutLineBreaks(nameOfMatcher(matcher)) : nameOfMatcher(matcher)

function printFunction(value: { readonly name: unknown }): string {
  if (!isLabelling && isMock(value)) return `[mock ${nameOfMock(value) ?? 'function'}]`
  return isClass(value) ? `[class ${nameOfClass(value)}]` : `[Function ${value.name || 'anonymous'}]`
}

/** A RegExp, or a Date with no fields of its own. Undefined for any other object. */
function printAtom(value: Members): string | undefined {
  const tag = isDeepMock(value) ? undefined : tagOf(value)
  if (tag === 'RegExp') return RegExp.prototype.toString.call(value)
  if (tag !== 'Date' || (!isLabelling && appearanceOf(value).fields.length > 0)) return undefined
  return Number.isNaN(Number(value)) ? 'Date { NaN }' : Date.prototype.toISOString.call(value)
}

/** A value that has no members to print. Undefined for any other. */
function printLeaf(value: unknown, size: Size): string | undefined {
  if (typeof value === 'string') return quote(value, size.characters)
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'function') return printFunction(value)
  if (!isObject(value)) return Object.is(value, -0) ? '-0' : String(value)
  return isAsymmetric(value) ? printMatcher(value) : printAtom(value)
}

/**
 * Prints a value. We cannot use the runner's printer: it has no limit on size, and it hides classes and private state.
 */
function printAt(given: unknown, size: Size, parents: readonly unknown[]): string {
  return guarded(() => {
    const leaf = printLeaf(given, size)
    if (leaf !== undefined) return safe(leaf, size)
    const value = given as Members
    if (parents.includes(value)) return '[Circular]'
    if (parents.length >= size.levels) {
      noteLeftOut()
      return isArray(value) ? '[…]' : '{…}'
    }
    const child: PrintChild = (member) => printAt(member, size, [...parents, value])
    if (!isLabelling && isReactElement(value)) return safe(jsxOf(value, child), size)
    return printInspected(value, size, child) ?? printObject(value, size, child)
  })
}

/** Calls `show`. If it throws, the result is a text such as "[threw Error: no]". */
export function guarded<Result>(show: () => Result): Result | string {
  try {
    return show()
  } catch (thrown) {
    try {
      return `[threw ${clip(String(thrown), 80)}]`
    } catch {
      return '[unprintable]'
    }
  }
}

let nestedPrints = 0
let isLabelling = false

/**
 * Runs `show`, which makes a matcher's printed name such as `beKindOf(Dog)`, with the fixed sizes that such names use.
 * If one of our own texts is already being built (inside `nestedText`), it just calls `show` with the sizes that are in
 * force.
 */
export function asLabel(show: () => string): string {
  if (nestedPrints > 0) return show()
  isLabelling = true
  try {
    return inRoom(undefined, show)
  } finally {
    isLabelling = false
  }
}

/**
 * Runs `show`, or gives '…' if calls of this function are nested too deeply. That bounds matchers that print other
 * matchers. Never throws.
 */
export function nestedText(show: () => string): string {
  if (nestedPrints > MAX_NESTED_PRINTS) return '…'
  nestedPrints++
  const text = guarded(show)
  nestedPrints--
  return text
}

function sizesToTry(wraps: boolean): readonly Size[] {
  const room = currentRoom()
  // Inside deeply nested matchers only one size is tried. Trying four at every level would multiply the work.
  if (!room || room.detail === 1) return nestedPrints > 2 ? BRIEF_SIZES.slice(1, 2) : BRIEF_SIZES
  const [levels, items, fields, characters] = (['levels', 'items', 'fields', 'characters'] as const).map((what) =>
    roomFor(what, 0),
  ) as [number, number, number, number]
  return [{ levels, items, fields, characters, length: room.maxCharacters, wraps }]
}

function printFitting(value: unknown, wraps: boolean): string {
  const show = (): string => {
    let [text, length] = ['', 0]
    for (const size of sizesToTry(wraps)) {
      text = printAt(value, size, [])
      length = size.length
      if (text.length <= length) break
    }
    return clip(text, length)
  }
  return isObject(value) ? nestedText(show) : guarded(show)
}

/** Formats any value or matcher on one line, as failures do. It never throws. */
export function print(value: unknown): string {
  if (typeof value === 'number' && value !== 0) return String(value)
  return escapeControls(printFitting(value, false))
}

/** As `print`, but in a failure a long list or object is spread over several lines. */
export const printWrapped = (value: unknown): string =>
  (currentRoom()?.detail ?? 1) > 1 ? printFitting(value, true) : print(value)
