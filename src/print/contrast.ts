import { type ClassLike, hasOwnInstanceTest, isClass, isKindOf, lineageOf, nameOfClass } from '../values/classes'
import { hasIdentity, isDomNode, isNil } from '../values/guards'
import { lineDiff } from './line-diff'
import { codePointAt, describeCodePoints, lookAlike } from './look-alikes'
import { markupOf } from './markup'
import { print } from './print'
import { firstDifference, formatCount, oneLine, quote } from './strings'

const SHORT_STRING = 40
const CONTEXT = 20

/** What sort of value it is, as it reads after "it is". */
export function describeType(value: unknown): string {
  if (isNil(value)) return String(value)
  if (!hasIdentity(value)) return `a ${typeof value}`
  const [name, ...parents] = lineageOf(value).slice(0, 5).map(oneLine)
  if (name === undefined) return 'an object with no class'
  return `an instance of ${name}${parents.length > 0 ? `, which extends ${parents.join(', then ')}` : ''}`
}

/** The part of a string around an index. */
export function excerpt(text: string, index: number): string {
  const start = Math.max(0, index - CONTEXT)
  const end = index + CONTEXT * 2
  return `${start > 0 ? '…' : ''}${quote(text.slice(start, end))}${end < text.length ? '…' : ''}`
}

function textDifference(actual: string, expected: string): string {
  if (actual.includes('\n') || expected.includes('\n')) return lineDiff(actual.split('\n'), expected.split('\n'))
  const index = firstDifference(actual, expected)
  const place = `the text differs at index ${formatCount(index)}`
  if (/^\s\s$/.test(`${actual[index]}${expected[index]}`) && /[^\t-\r ]/.test(`${actual[index]}${expected[index]}`)) {
    return `${place}: expected the space ${codePointAt(expected, index)}, got ${codePointAt(actual, index)}, in ${excerpt(actual, index)}`
  }
  const excerpts = `expected ${excerpt(expected, index)}, got ${excerpt(actual, index)}`
  if (lookAlike(actual, expected)) {
    const isOneText = actual.normalize() === expected.normalize()
    return `the text differs ${describeCodePoints(actual, expected)}; ${isOneText ? 'the two are different Unicode forms of one text' : excerpts}`
  }
  return Math.max(actual.length, expected.length) > SHORT_STRING ? `${place}: ${excerpts}` : ''
}

/** What a reader could not see from the two values as they print, or '' if they speak for themselves. */
export function hiddenDifference(actual: unknown, expected: unknown): string {
  if (typeof actual === 'string' && typeof expected === 'string') return textDifference(actual, expected)
  const markup = isDomNode(actual) && isDomNode(expected) && lineDiff(markupOf(actual), markupOf(expected))
  if (markup) return markup
  const printed = print(actual)
  if (printed !== print(expected)) return ''
  const [actualType, expectedType] = [describeType(actual), describeType(expected)]
  if (actualType !== expectedType) return `expected ${expectedType}, got ${actualType}; both print as ${printed}`
  const sameClass = !hasIdentity(actual) || Object.getPrototypeOf(actual) === Object.getPrototypeOf(expected)
  return `both print as ${printed}, but ${sameClass ? 'they are two separate values' : 'their classes only share a name'}`
}

/** One sentence that tells two values apart. */
export function contrast(actual: unknown, expected: unknown): string {
  return hiddenDifference(actual, expected) || `expected ${print(expected)}, got ${print(actual)}`
}

export function describeClass(type: ClassLike): string {
  return oneLine(nameOfClass(type))
}

/** What a value is, for a reader who expected it to be a kind of `type`. */
export function describeKind(value: unknown, type: ClassLike): string {
  if (isClass(value)) return `it is the class ${describeClass(value)} itself, not an instance`
  if (!isNil(value) && hasOwnInstanceTest(type)) {
    const answer = isKindOf(value, type) ? 'accepts' : 'rejects'
    return `it is ${describeType(value)}, and the Symbol.hasInstance of ${describeClass(type)} ${answer} it`
  }
  const isNamesake = !isNil(value) && lineageOf(value).includes(nameOfClass(type)) && !isKindOf(value, type)
  return `it is ${describeType(value)}${isNamesake ? `; that ${describeClass(type)} is another class of the same name` : ''}`
}
