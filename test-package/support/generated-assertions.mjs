// Seeded assertions for the proof of the lint rules' fixes. Each is the body of an async function, on one line. It may
// use the names of fixtures/lint-fixes/values.js.
import fc from 'fast-check'

const oneOf = (...values) => fc.constantFrom(...values)

/** Code with which a fixed assertion may pass where the old one failed. The rule's page lists these differences. */
const lenient = (code) => ({ code, isLenient: true })
const pick = (...values) => oneOf(...values.map((value) => (typeof value === 'string' ? { code: value } : value)))

/** Joins code with the parts that are drawn, as a template does, and is lenient if one of them is. */
const code = (texts, ...parts) =>
  fc.tuple(...parts).map((drawn) => ({
    code: String.raw({ raw: texts }, ...drawn.map((part) => part.code)),
    isLenient: drawn.some((part) => part.isLenient),
  }))

/** The rule can see how some subjects are made, and not others. */
const declared = (value) => fc.oneof(code`const subject = ${value};`, code`const subject = hidden(${value});`)
const SUBJECT = pick('subject', 'subject', '(subject)', '(await subject)', '({ subject }).subject', '(0, subject)')
const NOT = pick('', '.not')
const TRUTH = code`${NOT}.${pick('toBe(true)', 'toBe(false)', 'toEqual(true)', 'toStrictEqual(false)', 'toBeTruthy()', 'toBeFalsy()')}`

const MOSTLY_TRUE = fc.oneof(TRUTH, pick('.toBe(true)'))

const ANY_VALUE = pick(
  ...['null', 'undefined', "''", "'Rex'", '0', '4', 'NaN', 'true', '1n', 'Symbol()', '[]', '[1]', '{}', 'new Date()'],
  ...['new Dog()', 'new Puppy()', 'new TypeError()', 'Dog', 'async () => {}'],
  ...['Promise.resolve(1)', 'new Proxy([], {})', 'new Map()', 'generate()'],
  ...[
    "new String('a')",
    'new Number(1)',
    'Object(1n)',
    'Object.create(null)',
    'Object.create(Array.prototype)',
    // Jest makes these two outside the test's realm.
    'mocks.fn()',
    'new Uint8Array(2)',
  ].map(lenient),
  ...['[]', '{}', '() => {}', 'new TypeError()'].map((made) => lenient(`inOtherRealm('${made}')`)),
)
const CLASS = pick(
  ...[
    'Dog',
    'Puppy',
    'Object',
    'Array',
    'Error',
    'Function',
    'Promise',
    'Uint8Array',
    'Bound',
    'Barking',
    'generate',
    'Even',
  ],
  ...['String', 'Number'].map(lenient),
)
const TYPE = pick(
  ...['string', 'number', 'boolean', 'bigint', 'symbol', 'function', 'object', 'undefined'].map((type) => `'${type}'`),
)
const NO_CLASSES = pick(
  'const Bound = Dog.bind(null), Barking = { [Symbol.hasInstance]: (pet) => pet instanceof Dog };',
)

const TEXT = pick("''", "'/a'", "'/a/7'", "'a\\n/a'", "'😀'", 'null', 'undefined', lenient("['/a']"))
const AFFIX = pick("''", "'/a'", "'/a/7'", '`7`', "'/' + 7", "'\\ud83d'", '7', "hidden('/a')", "'a', 1")
const AFFIX_CALL = code`${pick('.', '.', '.', '?.')}${pick('startsWith', 'endsWith')}(${AFFIX})`

const LIST = pick(
  ...['[]', '[1]', '[0, 1, 2]', '[2, 1, 1]', '[NaN, -0]', "['a', '']", '[null, 1]', '[1, undefined]', '[[1], []]'],
  ...['[{ id: 1 }, { id: 2 }]', '[{ id: 1 }, null]', "[{ id: 2, tags: ['a'] }, { id: 1 }]", '[Promise.resolve(1)]'],
  ...['new Uint8Array([1, 2])', 'new Float64Array()', 'Buffer.from([0, 1])', 'new BigInt64Array(1)', '[Dog, /a/]'],
  ...['Object.freeze([1, 2])', "inOtherRealm('[1, 2]')", 'null', 'undefined', "'ab'", lenient('new Set([1])')],
)
const CALLBACK = pick(
  ...[
    '(item) => item === 1',
    '(item) => item !== 1',
    '(item) => !item',
    '() => true',
    '(item) => item > 0 && item < 3',
  ],
  ...['(item) => item?.id === 1', '(item) => item instanceof Promise', '(item) => Number.isInteger(item)'],
  ...['function (item) { const one = 1; return item === one }', '(item) => item === ++state.calls'],
  ...['(item) => item', '(item) => item?.id', "(item) => item?.tags?.includes('a')", '(item, index) => item === index'],
  ...['async (item) => item === 1', 'isTruthy', 'Boolean'],
  // These throw on some items.
  ...['(item) => item.id === 1', '({ id }) => id > 1', "(item) => item.tags.includes('a')"].map(lenient),
  lenient('(item) => item === 1 || refuse(item) === 1'),
)
const IS_TRUTHY = pick('const isTruthy = (item) => item;')
const SEARCH_CALL = code`.${pick('every', 'some')}(${CALLBACK})`
const FOUND = code`${NOT}.${pick('toBeDefined()', 'toBeUndefined()', 'toBeFalsy()', 'toBeTruthy()')}`

/** `find` returns a falsy item, such as 0, as if it had found nothing. Such a test may turn from failing to passing. */
const find = fc.tuple(code`${IS_TRUTHY} ${declared(LIST)}`, CALLBACK, FOUND).map(([setUp, callback, found]) => ({
  code: `${setUp.code} if (findsUndefined(subject, ${callback.code})) return; state.calls = 0; expect(subject.find(${callback.code}))${found.code}`,
  isLenient: setUp.isLenient || callback.isLenient || /Truthy|Falsy/.test(found.code),
}))

const ITEMS = [
  "['a', 'b']",
  '[1, 10, 2]',
  '[1, 1]',
  '[]',
  '[0]',
  "['1', 1]",
  '[{ id: 1 }, { id: 2 }]',
  "[new Error('a')]",
]
const UNSORTED = ["['b', 'a']", '[10, 2, 1]', '[-0]', '[undefined, 1]', "[Object.assign(new Error('a'), { code: 1 })]"]
const COPY = pick('subject', '[...subject]', 'subject.slice()', 'Array.from(subject)', 'subject.map((item) => item)')
const SORTED = fc.oneof(code`${COPY}.sort()`, pick('subject.toSorted()', '[...subject].sort((a, b) => a - b)'))
const EQUALS = pick('.toEqual', '.toEqual', '.toStrictEqual', '.not.toEqual')
const KEYS = pick(
  "['a', 'b']",
  "['b', 'a'].sort()",
  '[]',
  "['a', expect.any(String)]",
  'expect.any(Array)',
  lenient("['b', 'a']"),
)

/** Half of these compare a list with its own items, since two lists that are drawn apart are seldom equal. */
const sortedList = fc.oneof(
  code`${declared(pick(...ITEMS, ...UNSORTED))} state.list = subject; expect(${SORTED})${EQUALS}(${pick(...ITEMS)})`,
  oneOf(...ITEMS, ...UNSORTED).chain(
    (items) => code`${declared(pick(items))} state.list = subject; expect(${SORTED})${EQUALS}(${pick(items)}.sort())`,
  ),
)

export const WEAK_ASSERTIONS = {
  instanceof: code`${NO_CLASSES} ${declared(ANY_VALUE)} expect(${SUBJECT} instanceof ${CLASS})${MOSTLY_TRUE}`,
  typeof: code`${declared(ANY_VALUE)} expect(typeof ${SUBJECT})${pick('', '', '', '.not')}.toBe(${TYPE})`,
  'typeof with ===': code`${declared(ANY_VALUE)} expect(typeof subject ${pick('===', '!==')} ${TYPE})${TRUTH}`,
  'Array.isArray': code`${declared(ANY_VALUE)} expect(Array.isArray(${SUBJECT}))${TRUTH}`,
  'startsWith and endsWith': code`${declared(TEXT)} expect(${SUBJECT}${AFFIX_CALL})${TRUTH}`,
  'every and some': code`${IS_TRUTHY} ${declared(LIST)} expect(${SUBJECT}${SEARCH_CALL})${TRUTH}`,
  find,
  'a sorted list': sortedList,
  'sorted keys': code`expect(Object.keys(${pick('{ b: 1, a: 2 }', '{ a: 1 }', '{}')}).sort())${EQUALS}(${KEYS})`,
}

/** The matchers see these values differently from the built-in methods. The rule leaves them alone where it sees them. */
export const UNUSUAL_SUBJECTS = [
  { value: "new String('/a')", check: "startsWith('/a')" },
  { value: '[1, , 2]', check: 'every((item) => item > 0)' },
]

/** Each error with labels that are true of it. A test whose labels are false is not right, though Jest may pass it. */
const ERRORS = {
  "new RangeError('far')": [
    'errorType: RangeError',
    "specificError: new RangeError('far')",
    "properties: { name: 'RangeError' }",
  ],
  "errorWith({ code: 'A' })": ['errorType: Error', "code: 'A'", "errorHandler: (error) => error.code === 'A'"],
  "errorWith({ errorType: 'timeout' })": ['errorType: Kind.TimeoutError', 'errorHandler() {}'],
  "errorWith({ errorType: 'late' })": ["errorType: 'late'"],
  "errorWith({ errorHandler: 'retry' })": ["errorHandler: hidden('retry')"],
  'errorWith({ properties: { id: 1 } })': ['properties: { id: 1 }'],
}
const THROW = pick('toThrow', 'toThrow', 'toThrowError')
const MESSAGE = pick("message: 'far'", "message: 'far'", 'message: /far/', "message: expect.stringContaining('far')")

const labelled = oneOf(...Object.entries(ERRORS)).chain(([error, labels]) => {
  const some = fc.subarray(labels).map((chosen) => ({ code: chosen.join(', ') }))
  const settled = pick(`Promise.reject(${error})).rejects`, `Promise.resolve(() => { throw ${error} })).resolves`)
  return code`await expect(${settled}.${THROW}({ ${MESSAGE}, ${some} })`
})
const SETTLED = code`${pick('reject', 'resolve')}`.chain(
  (how) => code`Promise.${pick(how)}(${pick('', 'null', '1', '() => 1', 'new TypeError()')})).${pick(`${how.code}s`)}`,
)

/** All of these are lenient: Jest fails a RegExp as the message, and the fix is meant to make such a test pass. */
export const IGNORED_LABELS = {
  'labels after .rejects and .resolves': fc
    .oneof(
      { weight: 4, arbitrary: labelled },
      { weight: 1, arbitrary: code`await expect(${SETTLED}.not.${THROW}({ errorType: RangeError })` },
      { weight: 1, arbitrary: code`await expect(Promise.reject()).rejects.${THROW}({ specificError: undefined })` },
    )
    .map((drawn) => ({ ...drawn, isLenient: true })),
}

/** Draws from each family, and leaves out repeats. */
export function draw(families, { seed, numRuns }) {
  return Object.entries(families).flatMap(([family, arbitrary]) => {
    const byCode = new Map(fc.sample(arbitrary, { seed, numRuns }).map((drawn) => [drawn.code, drawn]))
    return [...byCode.values()].map((drawn) => ({ family, ...drawn }))
  })
}
