import { format, type NewPlugin } from '@vitest/pretty-format'
import { isClass, lineageOf, nameOfClass } from '../values/classes'
import {
  elementsOf,
  isAsymmetric,
  isFunction,
  isObject,
  type Members,
  scalarOf,
  shapeOf,
  tagOf,
} from '../values/guards'
import { isArray } from '../values/intrinsics'
import { keysOf } from '../values/members'
import { allItemsOf, itemsOf, itemsReadFrom } from '../values/sequence'
import { clip, escapeControls, formatCount, head, plural } from './strings'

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

export function quote(text: string, characters = 160): string {
  const kept = head(text, characters)
  const quoted = `'${escapeControls(kept.replace(/['\\]/g, '\\$&'))}'`
  return kept.length === text.length ? quoted : `${quoted}… (${plural(text.length - kept.length, 'more character')})`
}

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

function printFields(value: Members, keys: PropertyKey[], size: Size, child: PrintChild): string {
  const fields = join(keys, size.width * 2, (index) => {
    const key = keys[index] as PropertyKey
    return `${printKey(key)}: ${guarded(() => child(value[key]))}`
  })
  return fields ? `{ ${fields} }` : '{}'
}

function printError(error: Members, name: string, size: Size, child: PrintChild): string {
  const keys = keysOf(error).filter((key) => key !== 'message' && key !== 'stack' && key !== 'name')
  for (const key of ['cause', 'errors']) if (Object.hasOwn(error, key) && !keys.includes(key)) keys.push(key)
  const fields = keys.length > 0 ? ` ${printFields(error, keys, size, child)}` : ''
  return `${name}(${error.message === '' ? '' : child(error.message)})${fields}`
}

/** The items that can be shown without using anything up. */
function visibleItems(value: Members & Iterable<unknown>, size: Size): ArrayLike<unknown> | undefined {
  if (typeof value.next === 'function') return itemsReadFrom(value)
  if (typeof value.forEach !== 'function') return undefined
  const items = itemsOf(value)
  return items.has(size.width * 100) ? undefined : items.read
}

function printObject(value: Members, size: Size, child: PrintChild): string {
  const className = lineageOf(value)[0] ?? 'Object'
  const name = className === 'Object' ? tagOf(value) : className
  const sequence = value as Members & Iterable<unknown>
  const list = (items: ArrayLike<unknown>): string => join(items, size.width, (index) => child(items[index]))
  switch (shapeOf(value)) {
    case 'array':
      return `${name === 'Array' ? '' : `${name} `}[${list(allItemsOf(sequence))}]`
    case 'binary':
      return `${name} [${list(elementsOf(value))}]`
    case 'set':
      return `${name} {${list(allItemsOf(sequence))}}`
    case 'map': {
      const entries = allItemsOf(sequence) as ArrayLike<unknown[]>
      return `${name} {${join(entries, size.width, (index) => entries[index]?.map(child).join(' => ') ?? '')}}`
    }
    case 'error':
      return printError(value, name, size, child)
    case 'scalar':
      return `${name}(${child(scalarOf(value))})`
    case 'node':
      return clip(String(value.outerHTML ?? `${value.nodeName} ${child(value.nodeValue)}`), size.characters)
    case 'opaque':
      return `[${name}]`
    case 'iterable': {
      const items = visibleItems(sequence, size)
      if (items) return `${name} [${list(items)}]`
    }
  }
  return `${name === 'Object' ? '' : `${name} `}${printFields(value, keysOf(value), size, child)}`
}

function printMatcher(matcher: Members): string {
  if (isFunction(matcher.toAsymmetricMatcher)) return String(matcher.toAsymmetricMatcher())
  const name = String(matcher)
  return 'sample' in matcher ? `${name} ${print(matcher.sample)}` : name
}

/** Takes over where the library would print without bound, run the user's `toJSON`, or hide a class or a field. */
function boundedPlugin(size: Size): NewPlugin {
  return {
    test: (value: unknown) =>
      guarded(() => {
        if (isObject(value)) return !['Date', 'RegExp'].includes(tagOf(value))
        return typeof value === 'string' || isClass(value)
      }) !== false,
    serialize: (value: unknown, config, indentation, depth, parents, printer) =>
      guarded(() => {
        if (typeof value === 'string') return quote(value, size.characters)
        if (isAsymmetric(value)) return printMatcher(value as unknown as Members)
        if (isClass(value)) return `[class ${nameOfClass(value)}]`
        if (parents.includes(value)) return '[Circular]'
        if (depth >= size.depth) return isArray(value) ? '[…]' : '{…}'
        const child: PrintChild = (member) => printer(member, config, indentation, depth + 1, [...parents, value])
        return printObject(value as Members, size, child)
      }),
  }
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

/** Bounds text that nests by way of matchers, where the printer cannot count the levels. Never throws. */
export function nestedText(show: () => string): string {
  if (nestedPrints > MAX_NESTED_PRINTS) return '…'
  nestedPrints++
  const text = guarded(show)
  nestedPrints--
  return text
}

/** Any value as one short line. Never throws. */
export function print(value: unknown): string {
  const show = (): string => {
    let text = ''
    // Retrying at every level of a nested matcher would multiply the work.
    for (const size of nestedPrints > 2 ? SIZES.slice(1, 2) : SIZES) {
      text = format(value, { min: true, plugins: [boundedPlugin(size)] })
      if (text.length <= MAX_LENGTH) break
    }
    return clip(text, MAX_LENGTH)
  }
  return escapeControls(isObject(value) ? nestedText(show) : guarded(show))
}
