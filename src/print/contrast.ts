import { type ClassLike, hasOwnInstanceTest, isClass, isKindOf, lineageOf, nameOfClass } from '../values/classes'
import { hasIdentity, isDomNode, isNil, isPlainObject } from '../values/guards'
import { lineDiff } from './line-diff'
import { codePointAt, describeCodePoints, lookAlike } from './look-alikes'
import { markupOf } from './markup'
import { print } from './print'
import { isWordingFailure, noteLeftOut, roomFor } from './room'
import { firstDifference, formatCount, oneLine, plural, quote, someLines } from './strings'
import { describeTextPlace, excerpt, placesOfDifference } from './text-places'

const SHORT_STRING = 40
/** Two strings up to this long are shown whole. Longer ones are shown by excerpts first. */
const READABLE_STRING = 160

/** Describes a value's type, in words that can follow "it is", such as "a string" or "an instance of Dog". */
export function describeType(value: unknown): string {
  if (isNil(value)) return String(value)
  if (!hasIdentity(value)) return `a ${typeof value}`
  const [name, ...parents] = lineageOf(value).slice(0, 5).map(oneLine)
  if (name === undefined) return 'an object with no class'
  if (isPlainObject(value)) return 'a plain object'
  return `an instance of ${name}${parents.length > 0 ? `, which extends ${parents.join(', then ')}` : ''}`
}

function textDifference(actual: string, expected: string): string {
  if (actual.includes('\n') || expected.includes('\n')) return lineDiff(actual, expected)
  const places = placesOfDifference(actual, expected)
  if (places.length > 1) {
    const lines = someLines(places, (each) => describeTextPlace(actual, expected, each), 5)
    return [`the text differs in ${plural(places.length, 'place')}`, ...lines].join('\n')
  }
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

/** Explains a difference that is hard to see in the two printed values. It is '' if the difference is plain to see. */
export function hiddenDifference(actual: unknown, expected: unknown): string {
  if (typeof actual === 'string' && typeof expected === 'string') return textDifference(actual, expected)
  const markup =
    isDomNode(actual) && isDomNode(expected) && lineDiff(markupOf(actual).join('\n'), markupOf(expected).join('\n'))
  if (markup) return markup
  const printed = print(actual)
  if (printed !== print(expected)) return ''
  const [actualType, expectedType] = [describeType(actual), describeType(expected)]
  if (actualType !== expectedType) return `expected ${expectedType}, got ${actualType}; both print as ${printed}`
  const sameClass = !hasIdentity(actual) || Object.getPrototypeOf(actual) === Object.getPrototypeOf(expected)
  return `both print as ${printed}, but ${sameClass ? 'they are two separate values' : 'their classes only share a name'}`
}

/** Finds the opening words of a description that goes on with two excerpts on the same line. */
const BEFORE_EXCERPTS = /^the text differs at index [\d,]+(?=: expected ['…])/

/** Like `hiddenDifference`, but two excerpts stand one above the other, so that the eye finds the place. */
export function alignedDifference(actual: unknown, expected: unknown): string {
  const difference = hiddenDifference(actual, expected)
  if (typeof actual !== 'string' || typeof expected !== 'string') return difference
  const opening = BEFORE_EXCERPTS.exec(difference)?.[0]
  if (!opening || lookAlike(actual, expected)) return difference
  const index = firstDifference(actual, expected)
  return `${opening}\n- ${excerpt(expected, index)}\n+ ${excerpt(actual, index)}`
}

/**
 * Takes the description of how two strings differ. If it shows only excerpts and the message has room, this adds both
 * strings in full. When the strings are inside a larger value, nothing else in the message would show them whole. If
 * they are short, the full strings may replace the excerpts.
 */
function withWholeLines(difference: string, actual: string, expected: string): string {
  const length = Math.max(actual.length, expected.length)
  if (!isWordingFailure() || !/'…|…'/.test(difference) || `${actual}${expected}`.includes('\n')) return difference
  if (length > Math.max(READABLE_STRING, roomFor('characters', 0))) {
    noteLeftOut()
    return difference
  }
  const [wanted, got] = [quote(expected, length), quote(actual, length)]
  const opening = BEFORE_EXCERPTS.exec(difference)?.[0]
  const isEnough = opening && length <= READABLE_STRING && !lookAlike(actual, expected)
  return `${isEnough ? opening : difference}\n- ${wanted}\n+ ${got}`
}

/** Describes how two values differ, as in "expected 1, got 2". It may take several lines for long texts. */
export function contrast(actual: unknown, expected: unknown): string {
  const difference = hiddenDifference(actual, expected)
  if (!difference) return `expected ${print(expected)}, got ${print(actual)}`
  return typeof actual === 'string' && typeof expected === 'string'
    ? withWholeLines(difference, actual, expected)
    : difference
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
