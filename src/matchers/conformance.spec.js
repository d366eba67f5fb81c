// What every matcher must do. A matcher joins by being exported. Its samples come from the examples in its doc comment.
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
  rejectionOf,
  revoked,
  statusOf,
  throwing,
  withBadGetter,
} from '#support'
import { SAMPLES } from '../../test-support/samples.generated.js'

const { allPass, anything, beEmpty, defineMatcher, equal, not, part } = nimble
const factoryInfo = (value) => value?.[Symbol.for('nimble-matchers.factory')]
const EXPORTED = Object.entries(nimble).filter(([, value]) => factoryInfo(value))
const SAMPLED = EXPORTED.filter(([name]) => name in SAMPLES)
const MATCHERS = SAMPLED.filter(([, make]) => !factoryInfo(make).isAsync)
const ASYNC_MATCHERS = SAMPLED.filter(([, make]) => factoryInfo(make).isAsync)

const door = new EventTarget()
let knocks = 0
const countKnocks = () => knocks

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

/** Makers of a subject and arguments: the two samples of a matcher, and their arguments with each of the other subjects. */
function trialsOf({ passing, failing }, makeOthers) {
  return [passing, failing].flatMap((makeSample) => [
    makeSample,
    ...makeOthers.map((makeSubject) => () => ({ ...makeSample(), subject: makeSubject() })),
  ])
}

function lenient(argument) {
  if (typeof argument === 'function') return () => true
  return argument?.asymmetricMatch ? anything() : argument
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

it('has samples of every matcher; `npm run pin` makes them', () =>
  expect(Object.keys(SAMPLES).sort()).toEqual(EXPORTED.map(([name]) => name).sort()))

it.each(SAMPLED)('%s matches one of its samples, and is a mismatch for the other', async (name, make) => {
  const [passing, failing] = [SAMPLES[name].passing(), SAMPLES[name].failing()]
  expect(await asyncStatusOf(passing.subject, make(...passing.args))).toBe(MATCH)
  // A matcher that matches everything can only fail with `.not`.
  expect(await asyncStatusOf(failing.subject, make(...failing.args))).toBe(failing.isNegated ? MATCH : MISMATCH)
})

it.each(EXPORTED)('%s has a definition that defineMatcher would accept', (_name, make) => {
  const { judge, headline, plainParts, extend, slips, ...parts } = factoryInfo(make).definition
  expect(() => defineMatcher({ match: judge, ...parts })).not.toThrow()
})

it.each(['judge', 'headline', 'plainParts', 'extend', 'slips'])(
  "refuses the private option %s in a user's definition",
  (key) => {
    for (const define of [defineMatcher, nimble.defineAsyncMatcher])
      expect(() => define({ match: () => true, message: 'pass', [key]: () => true })).toThrow(`unknown option '${key}'`)
  },
)

const methodOf = (name) => `to${name[0].toUpperCase()}${name.slice(1)}`
const METHODS = [...Object.keys(nimble.matchers), 'toBeCloseTo', 'toThrowError', ...FURTHER_METHODS]

describe.each(MATCHERS)('%s', (name, make) => {
  const { passing, failing, takesAnyValue, needsArguments } = SAMPLES[name]
  const trials = trialsOf(
    SAMPLES[name],
    SUBJECTS.map((subject) => () => subject),
  )
  const method = methodOf(name)
  const hasMethod = METHODS.includes(method)
  // The runner has these two methods too, and keeps the calls that it could understand.
  const isShared = ['beCloseTo', 'throwError'].includes(name)
  const apply = (assertion, args) => (hasMethod ? assertion[method](...args) : assertion.toMeet(make(...args)))
  const sampleMatcher = () => make(...passing().args)
  /** The verdicts of all the trials, as `statusIn` finds them from a subject and a matcher. */
  const statusesBy = (statusIn) =>
    trials.map((makeTrial) => makeTrial()).map(({ subject, args }) => statusIn(subject, make(...args)))
  const mismatching = () => [failing()].filter(({ isNegated }) => !isNegated)
  const PASSES = { [MATCH]: [true, false], [MISMATCH]: [false, true], [INVALID]: [false, false] }

  it('passes in one polarity at most, as its value says', () => {
    const passes = ({ subject, args }, isNegated) =>
      !failureOf(() => apply(isNegated ? expect(subject).not : expect(subject), args))
    expect(trials.map((makeTrial) => [passes(makeTrial(), false), passes(makeTrial(), true)])).toEqual(
      statusesBy(statusOf).map((status) => PASSES[status]),
    )
  })

  it('judges null and undefined only if its @subject is "Any value."', () => {
    // Where the sample hands the subject on to a matcher or a function, that one must not be what refuses it.
    const args = takesAnyValue ? passing().args.map(lenient) : passing().args
    const areInvalid = [null, undefined].map((nil) => statusOf(nil, make(...args)) === INVALID)
    expect(areInvalid).toEqual([!takesAnyValue, !takesAnyValue])
  })

  it('gives a verdict and a short, clean message for awkward subjects', () => {
    const matcher = sampleMatcher()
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
    const { subject, args } = passing()
    const takesMany = !failureOf(() => make(...args, 1, 1, 1))
    const faulty = [takesMany ? [] : [...args, 1, 1, 1], ...args.map((_, index) => args.with(index, beEmpty))]
    if (needsArguments) faulty.push([])
    for (const given of faulty) {
      expect(() => make(...given)).toThrow(TypeError)
      expect(() => make(...given)).toThrow(`${name}: `)
      if (!hasMethod || isShared) continue
      for (const assertion of [expect(subject), expect(subject).not]) {
        expect(failureOf(() => assertion[method](...given))).toContain(`TypeError: ${name}: `)
      }
    }
  })

  it('keeps its verdict when it is nested', () => {
    const nested = [
      (subject, matcher) => statusOf({ a: [subject] }, equal({ a: [matcher] })),
      (subject, matcher) => statusOf([subject], allPass(matcher)),
      (subject, matcher) => statusOf(subject, matcher.and(anything()).or(not(anything()))),
    ]
    const alone = statusesBy(statusOf)
    for (const statusIn of nested) expect(statusesBy(statusIn)).toEqual(alone)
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
    const { subject, args } = passing()
    expect(String(make(...args)).split('(')[0]).toBe(name)
    expect({ a: subject, b: 1 }).toMatchObject({ a: make(...args) })
    if (hasMethod) expect([subject]).toEqual([expect[method](...args)])
    for (const { subject, args } of mismatching()) {
      expect(() => expect([subject]).toEqual([make(...args)])).toThrow(/equal/i)
      if (hasMethod) expect([subject]).toEqual([expect.not[method](...args)])
    }
  })

  it('works after .resolves', async () => {
    const { subject, args } = passing()
    // After a promise, Jest 29 keeps toThrowError for itself.
    const settle = (assertion) => (name === 'throwError' ? assertion.toMeet(make(...args)) : apply(assertion, args))
    expect(await rejectionOf(settle(expect(Promise.resolve(subject)).resolves))).toBeUndefined()
    expect(await rejectionOf(settle(expect(Promise.resolve(subject)).resolves.not))).toMatch(/Expected.* not to /)
  })

  it('is immutable and reusable', () => {
    const { subject, args } = passing()
    const matcher = make(...args)
    const statuses = (value) => [subject, ...SUBJECTS].map((each) => statusOf(each, value))
    expect(Object.isFrozen(matcher)).toBe(true)
    expect([statuses(matcher), statuses(matcher)]).toEqual([statuses(make(...args)), statuses(make(...args))])
  })

  it('builds no message on a pass', () => {
    const { subject, args } = passing()
    const passes = [
      [expect(subject), args],
      ...mismatching().map((sample) => [expect(sample.subject).not, sample.args]),
    ]
    expect(textsBuiltBy(() => passes.map(([assertion, given]) => apply(assertion, given)))).toBe(0)
    expect(textsBuiltBy(() => messageOf(subject, not(make(...args))))).toBeGreaterThan(0)
  })
})

async function* sending(items, error) {
  yield* items
  if (error) throw error
}

const SHORT = { timeout: 1 }
const ASYNC_SUBJECTS = [
  ...[async () => 1, async () => 2, () => Promise.reject(new Error('a'))],
  ...[() => new Response('1'), () => new Response('2')],
  ...[() => sending([1]), () => sending(['a']), () => sending(['b']), () => sending([], new Error('a'))],
]

describe.each(ASYNC_MATCHERS)('%s', (name, make) => {
  const hasMethod = METHODS.includes(methodOf(name))
  const { passing } = SAMPLES[name]

  it('passes as a method in one polarity at most, as its value says, alone and nested', async () => {
    const seen = new Set()
    const verdictOn = ({ subject, args }) => asyncStatusOf(subject, make(...args))
    const nestedVerdictOn = ({ subject, args }) => asyncStatusOf({ a: [subject] }, equal({ a: allPass(make(...args)) }))
    async function passes({ subject, args }, isNegated) {
      const assertion = isNegated ? expect(subject).not : expect(subject)
      return !(await rejectionOf(hasMethod ? assertion[methodOf(name)](...args) : assertion.toMeetAsync(make(...args))))
    }
    for (const makeTrial of trialsOf(SAMPLES[name], ASYNC_SUBJECTS)) {
      const status = await verdictOn(makeTrial())
      expect([await passes(makeTrial(), false), await passes(makeTrial(), true)]).toEqual([
        status === MATCH,
        status === MISMATCH,
      ])
      expect(await nestedVerdictOn(makeTrial())).toBe(status)
      seen.add(status)
    }
    expect([...seen].sort()).toEqual([INVALID, MATCH, MISMATCH])
  })

  it('cannot judge nil or an awkward subject', async () => {
    for (const subject of [null, undefined, ...AWKWARD])
      expect(await asyncStatusOf(subject, make(...passing().args))).toBe(INVALID)
  })

  it('refuses a surplus argument, and has no asymmetric form', () => {
    expect(() => make(...passing().args, SHORT, 1, 1)).toThrow(`${name}: there are too many arguments`)
    if (hasMethod) expect(() => expect[methodOf(name)](...passing().args)).toThrow('no asymmetric form')
  })

  it('takes a matcher that takes time wherever it takes a plain one', async () => {
    for (const place of PLACES.filter((place) => !failureOf(() => make(...place(atOnce(1)))))) {
      const statuses = (wrap) =>
        Promise.all(ASYNC_SUBJECTS.map((makeSubject) => asyncStatusOf(makeSubject(), make(...place(wrap(1))))))
      expect(await statuses(later)).toEqual(await statuses(atOnce))
    }
  })
})
