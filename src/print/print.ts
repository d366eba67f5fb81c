import { currentHost } from '../host/host'
import { isOwnForm } from '../host/services'
import { isArray } from '../runtime/intrinsics'
import { isClass, nameOfClass } from '../values/classes'
import { isReactElement } from '../values/dom'
import { isAsymmetric, isDeepMock, isFunction, isObject, type Members, tagOf } from '../values/guards'
import { isError } from '../values/kinds'
import { isMock, nameOfMock } from '../values/mocks'
import { appearanceOf, type Field, labelAppearanceOf } from './appearance'
import { jsxOf } from './markup'
import { clip, escapeControls, formatCount, listSome, plural, quote } from './strings'

const MAX_LENGTH = 300
const MAX_NESTED_PRINTS = 5

/** Each size is tried in turn until the value fits. */
const SIZES = [
  { depth: 6, width: 12, characters: 160 },
  { depth: 3, width: 6, characters: 60 },
  { depth: 2, width: 4, characters: 40 },
  { depth: 1, width: 3, characters: 30 },
] as const
type Size = (typeof SIZES)[number]
type PrintChild = (value: unknown) => string

const isIdentifier = (key: string): boolean => /^[A-Za-z_$][\w$]{0,79}$/.test(key)

export function printKey(key: PropertyKey): string {
  if (typeof key === 'string') return isIdentifier(key) ? key : quote(key, 60)
  return typeof key === 'number' ? String(key) : `[${print(key)}]`
}

export function printPath(path: readonly PropertyKey[]): string {
  if (path.length > 20) {
    return `${printPath(path.slice(0, 8))} …${plural(path.length - 16, 'more level')}… ${printPath(path.slice(-8))}`
  }
  return path.map((key) => (typeof key === 'string' && isIdentifier(key) ? `.${key}` : `[${print(key)}]`)).join('')
}

function join(items: ArrayLike<unknown>, width: number, show: (index: number) => string): string {
  const shown: string[] = []
  let length = 0
  while (shown.length < Math.min(items.length, width) && length <= MAX_LENGTH) {
    const text = guarded(() => show(shown.length))
    shown.push(text)
    length += text.length
  }
  if (items.length > shown.length) shown.push(`… ${formatCount(items.length - shown.length)} more`)
  return shown.join(', ')
}

function printFields(fields: readonly Field[], size: Size, child: PrintChild): string {
  const listed = join(fields, size.width * 2, (index) => {
    const { key, read } = fields[index] as Field
    return `${printKey(key)}: ${guarded(() => child(read()))}`
  })
  return listed ? `{ ${listed} }` : '{}'
}

function printObject(value: Members, size: Size, child: PrintChild): string {
  const { name, text, mainValue, items, isUnordered, entries, fields } = isLabelling
    ? labelAppearanceOf(value)
    : appearanceOf(value)
  if (text !== undefined) return clip(text, size.characters)
  const list = items && join(items, size.width, (index) => child(items[index]))
  const parts = [
    mainValue ? `${name}(${mainValue.value === '' && isError(value) ? '' : child(mainValue.value)})` : name,
    items && (isUnordered ? `{${list}}` : `[${list}]`),
    entries && `{${join(entries, size.width, (index) => entries[index]?.map(child).join(' => ') ?? '')}}`,
    (fields.length > 0 || !(mainValue || items || entries)) && printFields(fields, size, child),
  ]
  return parts.filter(Boolean).join(' ')
}

function printMatcher(matcher: Members): string {
  if (!isLabelling && isOwnForm(matcher)) return `expect.${String(matcher)}(${listSome(matcher.sample, print)})`
  if (isFunction(matcher.toAsymmetricMatcher)) return String(matcher.toAsymmetricMatcher())
  const { opaqueMatchers } = currentHost()
  if (opaqueMatchers?.is(matcher)) return opaqueMatchers.print(matcher)
  const name = String(matcher)
  return 'sample' in matcher ? `${name} ${print(matcher.sample)}` : name
}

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

/** The runners' printers have no bound, run a user's `toJSON`, and hide classes and private state. So this one is ours. */
function printAt(value: unknown, size: Size, parents: readonly unknown[]): string {
  return guarded(() => {
    if (typeof value === 'string') return quote(value, size.characters)
    if (typeof value === 'bigint') return `${value}n`
    if (typeof value === 'function') return printFunction(value)
    if (!isObject(value)) return Object.is(value, -0) ? '-0' : String(value)
    if (isAsymmetric(value)) return printMatcher(value)
    const atom = printAtom(value)
    if (atom !== undefined) return atom
    if (parents.includes(value)) return '[Circular]'
    if (parents.length >= size.depth) return isArray(value) ? '[…]' : '{…}'
    const child: PrintChild = (member) => printAt(member, size, [...parents, value])
    return !isLabelling && isReactElement(value) ? jsxOf(value, child) : printObject(value, size, child)
  })
}

/** What `show` gives, or a note of what it threw. */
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

/** Prints values as a matcher's label has them, unless that label is part of one of our own messages. */
export function asLabel(show: () => string): string {
  if (nestedPrints > 0) return show()
  isLabelling = true
  try {
    return show()
  } finally {
    isLabelling = false
  }
}

/** Bounds text that nests by way of matchers, where the printer cannot count the levels. Never throws. */
export function nestedText(show: () => string): string {
  if (nestedPrints > MAX_NESTED_PRINTS) return '…'
  nestedPrints++
  const text = guarded(show)
  nestedPrints--
  return text
}

/** Any value or matcher as one short line, as failures show it. Never throws. */
export function print(value: unknown): string {
  if (typeof value === 'number' && value !== 0) return String(value)
  const show = (): string => {
    let text = ''
    // Retrying at every level of a nested matcher would multiply the work.
    for (const size of nestedPrints > 2 ? SIZES.slice(1, 2) : SIZES) {
      text = printAt(value, size, [])
      if (text.length <= MAX_LENGTH) break
    }
    return clip(text, MAX_LENGTH)
  }
  return escapeControls(isObject(value) ? nestedText(show) : guarded(show))
}
