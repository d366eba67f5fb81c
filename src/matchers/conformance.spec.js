// What every matcher must do. A matcher joins by being exported: its arguments are found among the samples below.
import * as nimble from 'nimble-matchers'
import {
  asyncStatusOf,
  cyclic,
  Dog,
  FURTHER_METHODS,
  failureOf,
  INVALID,
  later,
  MATCH,
  MISMATCH,
  messageOf,
  never,
  rejectionOf,
  revoked,
  statusOf,
  throwing,
  withBadGetter,
} from '#support'

const { allPass, anything, beEmpty, defineMatcher, equal, not, part } = nimble
const factoryInfo = (value) => value?.[Symbol.for('nimble-matchers.factory')]
const MATCHERS = Object.entries(nimble).filter(([, value]) => factoryInfo(value) && !factoryInfo(value).isAsync)
const ASYNC_MATCHERS = Object.entries(nimble).filter(([, value]) => factoryInfo(value)?.isAsync)

const door = new EventTarget()
let knocks = 0
const countKnocks = () => knocks
const ARGUMENT_LISTS = [
  [1],
  ['a'],
  [[1]],
  [{ a: 1 }],
  [Dog],
  [/a/],
  [(value) => value === 1],
  [],
  ['a', 1],
  [0, 1],
  [String, '1'],
  [door, 'a'],
  [countKnocks],
  ['2031-05-04T12:00:00Z'],
  [['a']],
  [[]],
]

/** A spy as Sinon makes it, which no runner clears between tests. */
const spy = (...args) => Object.assign(() => {}, { isSinonProxy: true, args, callIds: [...args.keys()] })
const SUBJECTS = [
  ...[0, 1, 2, 'a', 'b', '', '1', '2', true, false, null, undefined],
  ...[[], [1], [2], [2, 1, 1], ['a'], { a: 1 }, { a: 2 }, { a() {} }, {}, new Dog(), Dog, Error, new Error('a')],
  ...[() => true, () => false, throwing('a'), () => door.dispatchEvent(new Event('a')), () => void knocks++],
  ...[
    '2030-01-01T00:00:00Z',
    '2031-05-04T12:00:00Z',
    '2032-01-01T00:00:00Z',
    spy(),
    spy([1]),
    { a: spy() },
    { a: spy([1]) },
  ],
]
const hostile = new Proxy({}, new Proxy({}, { get: () => throwing(new Error('trap')) }))
const AWKWARD = [
  ...[NaN, -0, 10n, Symbol('a'), '\u001b[2J\u0000', Object.create(null), new Date(NaN), new WeakMap(), new Array(3)],
  ...[cyclic(), withBadGetter('a'), withBadGetter(0, []), withBadGetter(Symbol.iterator), revoked(), hostile],
  ...[{ toJSON: throwing(1), toString: throwing(1) }, Object.create(Map.prototype), Object.create(Date.prototype)],
]

/** The matchers that judge nil. To all others it is invalid. */
const JUDGES_NIL = `anything beFalse beFalsy beIdenticalTo beIn beNil bePresent beTrue beTruthy captor describedAs equal
  map matchDeeply not passAssertions satisfy satisfyAllOf satisfyAnyOf`.split(/\s+/)

function samplesFor(name, make) {
  for (const args of ARGUMENT_LISTS) {
    if (failureOf(() => make(...args))) continue
    const [matching, mismatching] = [MATCH, MISMATCH].map((status) =>
      SUBJECTS.filter((subject) => statusOf(subject, make(...args)) === status),
    )
    if (matching.length > 0 && (mismatching.length > 0 || name === 'anything')) return { args, matching, mismatching }
  }
  throw new Error(`No samples make ${name} both match and mismatch. Add some to ARGUMENT_LISTS and SUBJECTS.`)
}

/** Counts the strings that are built, which a pass must not do: each is searched for control characters. */
function textsBuiltBy(run) {
  const { replace } = String.prototype
  let count = 0
  String.prototype.replace = function (...args) {
    if (args[0].source?.includes('Cc')) count++
    return replace.apply(this, args)
  }
  try {
    run()
  } finally {
    String.prototype.replace = replace
  }
  return count
}

const atOnce = defineMatcher({
  prerequisite: () => true,
  match: (actual, condition) => part([], actual, condition),
  message: 'pass',
})

/** Each way to put one condition among arguments. */
const PLACES = [
  (condition) => [condition],
  (condition) => [[condition]],
  (condition) => [[2, condition, 1]],
  (condition) => [{ a: condition }],
  (condition) => ['a', condition],
  (condition) => [0, condition],
  (condition) => [condition, 1],
  (condition) => [1, condition],
  (condition) => [Number, condition],
  (condition) => ['a', 1, condition],
  (condition) => [door, 'a', condition],
  (condition) => [countKnocks, { by: condition }],
  (condition) => [{ specificError: condition }],
  (condition) => [[[condition]]],
  (condition) => [[['a', condition]]],
  (condition) => [[1], { times: condition }],
]

it('finds the whole catalogue', () => expect(MATCHERS.length).toBeGreaterThanOrEqual(59))

it.each([...MATCHERS, ...ASYNC_MATCHERS])('%s has a definition that defineMatcher would accept', (_name, make) => {
  const { judge, headline, plainParts, extend, ...parts } = factoryInfo(make).definition
  expect(() => defineMatcher({ match: judge, ...parts })).not.toThrow()
})

it.each(['judge', 'headline', 'plainParts', 'extend'])(
  "refuses the private option %s in a user's definition",
  (key) => {
    for (const define of [defineMatcher, nimble.defineAsyncMatcher])
      expect(() => define({ match: () => true, message: 'pass', [key]: () => true })).toThrow(`unknown option '${key}'`)
  },
)

const methodOf = (name) => `to${name[0].toUpperCase()}${name.slice(1)}`
const METHODS = [...Object.keys(nimble.matchers), 'toBeCloseTo', 'toThrowError', ...FURTHER_METHODS]

describe.each(MATCHERS)('%s', (name, make) => {
  const { args, matching, mismatching } = samplesFor(name, make)
  const matcher = make(...args)
  const method = methodOf(name)
  const hasMethod = METHODS.includes(method)
  // The runners keep the plain forms of these two.
  const ours = { beCloseTo: [...args, {}], throwError: [{ specificError: 'a' }] }[name] ?? args
  const apply = (assertion) => (hasMethod ? assertion[method](...ours) : assertion.toMeet(matcher))
  const passes = (subject) =>
    [expect(subject), expect(subject).not].map((assertion) => !failureOf(() => apply(assertion)))
  const PASSES = { [MATCH]: [true, false], [MISMATCH]: [false, true], [INVALID]: [false, false] }

  it('passes in one polarity at most, as its value says', () => {
    const value = make(...ours)
    expect(SUBJECTS.map(passes)).toEqual(SUBJECTS.map((subject) => PASSES[statusOf(subject, value)]))
  })

  it('judges nil only if it says so', () => {
    const statuses = [null, undefined].map((nil) => statusOf(nil, matcher))
    if (JUDGES_NIL.includes(name)) expect(statuses).not.toContain(INVALID)
    else expect(statuses).toEqual([INVALID, INVALID])
  })

  it('gives a verdict and a short, clean message for awkward subjects', () => {
    for (const subject of AWKWARD) {
      const messages = [messageOf(subject, matcher), messageOf(subject, not(matcher))].filter(Boolean)
      expect(messages).not.toEqual([])
      for (const message of messages) {
        expect(message).toMatch(/^Expected: to [^\p{Cc}]+(\n[^\p{Cc}]*)*$/u)
        expect(message.length).toBeLessThan(4000)
      }
    }
  })

  it('refuses a surplus argument, a missing one and an uncalled matcher', () => {
    const takesMany = !failureOf(() => make(...args, 1, 1, 1))
    const faulty = [takesMany ? [] : [...args, 1, 1, 1], ...args.map((_, index) => args.with(index, beEmpty))]
    if (args.length > 0 && !['bePresent', 'captor', 'haveCall', 'throwError'].includes(name)) faulty.push([])
    for (const given of faulty) {
      expect(() => make(...given)).toThrow(TypeError)
      expect(() => make(...given)).toThrow(`${name}: `)
      if (!hasMethod || ours !== args) continue
      for (const assertion of [expect(matching[0]), expect(matching[0]).not]) {
        expect(failureOf(() => assertion[method](...given))).toContain(`TypeError: ${name}: `)
      }
    }
  })

  it('keeps its verdict when it is nested', () => {
    const nested = [
      (subject) => statusOf({ a: [subject] }, equal({ a: [matcher] })),
      (subject) => statusOf([subject], allPass(matcher)),
      (subject) => statusOf(subject, matcher.and(anything()).or(not(anything()))),
    ]
    for (const statusIn of nested)
      expect(SUBJECTS.map(statusIn)).toEqual(SUBJECTS.map((subject) => statusOf(subject, matcher)))
  })

  it('takes a matcher that takes time wherever it takes a plain one', async () => {
    const places = PLACES.filter((place) => name !== 'beIdenticalTo' && !failureOf(() => make(...place(atOnce(1)))))
    for (const place of places) {
      const [plain, slow] = [atOnce, later].map((wrap) => make(...place(wrap(1))))
      for (const subject of SUBJECTS)
        expect(await asyncStatusOf(subject, slow)).toBe(await asyncStatusOf(subject, plain))
    }
  })

  it("works inside the runner's matchers, and prints under its name", () => {
    expect(String(matcher).split('(')[0]).toBe(name)
    expect({ a: matching[0], b: 1 }).toMatchObject({ a: matcher })
    if (hasMethod) expect([matching[0]]).toEqual([expect[method](...ours)])
    for (const subject of mismatching.slice(0, 1)) {
      expect(() => expect([subject]).toEqual([matcher])).toThrow(/equal/i)
      if (hasMethod) expect([subject]).toEqual([expect.not[method](...ours)])
    }
  })

  it('works after .resolves', async () => {
    // After a promise, Jest 29 keeps toThrowError for itself.
    const settle = name === 'throwError' ? (assertion) => assertion.toMeet(matcher) : apply
    expect(await rejectionOf(settle(expect(Promise.resolve(matching[0])).resolves))).toBeUndefined()
    expect(await rejectionOf(settle(expect(Promise.resolve(matching[0])).resolves.not))).toMatch(/Expected.* not to /)
  })

  it('is immutable and reusable', () => {
    const statuses = (value) => SUBJECTS.map((subject) => statusOf(subject, value))
    expect(Object.isFrozen(matcher)).toBe(true)
    expect([statuses(matcher), statuses(matcher)]).toEqual([statuses(make(...args)), statuses(make(...args))])
  })

  it('builds no message on a pass', () => {
    const assertions = [expect(matching[0]), ...mismatching.slice(0, 1).map((subject) => expect(subject).not)]
    expect(textsBuiltBy(() => assertions.forEach(apply))).toBe(0)
    expect(textsBuiltBy(() => messageOf(matching[0], not(matcher)))).toBeGreaterThan(0)
  })
})

async function* sending(items, error) {
  yield* items
  if (error) throw error
}

const SHORT = { timeout: 1 }
const ASYNC_ARGUMENT_LISTS = [[1], [[1]], ['a'], [], [{ json: 1 }]]
const ASYNC_SUBJECTS = [
  ...[async () => 1, async () => 2, () => Promise.reject(new Error('a'))],
  ...[() => new Response('1'), () => new Response('2')],
  ...[() => sending([1]), () => sending(['a']), () => sending(['b']), () => sending([], new Error('a'))],
]

describe.each(ASYNC_MATCHERS)('%s', (name, make) => {
  const hasMethod = METHODS.includes(methodOf(name))
  const argumentLists = ASYNC_ARGUMENT_LISTS.filter((args) => !failureOf(() => make(...args)))

  it('passes as a method in one polarity at most, as its value says, alone and nested', async () => {
    const seen = new Set()
    for (const args of argumentLists) {
      for (const makeSubject of name === 'stayPending' ? [...ASYNC_SUBJECTS, never] : ASYNC_SUBJECTS) {
        const status = await asyncStatusOf(makeSubject(), make(...args))
        const apply = (assertion) =>
          hasMethod ? assertion[methodOf(name)](...args) : assertion.toMeetAsync(make(...args))
        const passes = async (assertion) => !(await rejectionOf(apply(assertion)))
        expect([await passes(expect(makeSubject())), await passes(expect(makeSubject()).not)]).toEqual([
          status === MATCH,
          status === MISMATCH,
        ])
        expect(await asyncStatusOf({ a: [makeSubject()] }, equal({ a: allPass(make(...args)) }))).toBe(status)
        seen.add(status)
      }
    }
    expect([...seen].sort()).toEqual([INVALID, MATCH, MISMATCH])
  })

  it('cannot judge nil or an awkward subject', async () => {
    for (const subject of [null, undefined, ...AWKWARD])
      expect(await asyncStatusOf(subject, make(...argumentLists[0]))).toBe(INVALID)
  })

  it('refuses a surplus argument, and has no asymmetric form', () => {
    expect(() => make(...argumentLists[0], SHORT, 1, 1)).toThrow(`${name}: there are too many arguments`)
    if (hasMethod) expect(() => expect[methodOf(name)](...argumentLists[0])).toThrow('no asymmetric form')
  })

  it('takes a matcher that takes time wherever it takes a plain one', async () => {
    for (const place of PLACES.filter((place) => !failureOf(() => make(...place(atOnce(1)))))) {
      const statuses = (wrap) =>
        Promise.all(ASYNC_SUBJECTS.map((makeSubject) => asyncStatusOf(makeSubject(), make(...place(wrap(1))))))
      expect(await statuses(later)).toEqual(await statuses(atOnce))
    }
  })
})
