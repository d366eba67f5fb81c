import fc from 'fast-check'
import { change, matchDeeply } from 'nimble-matchers'
import { INVALID, MATCH, MISMATCH, statusOf, verdicts } from '#support'

const HANDLERS = [function list() {}, function remove() {}, function save() {}]
const CLOSURES = [(n) => () => n, (n) => () => -n, (n) => () => [n]]
let ticks = 0

/** What a getter may make of a hidden number. */
const ANSWERS = {
  number: (n) => n,
  record: (n) => ({ n }),
  set: (n) => new Set([n]),
  date: (n) => new Date(n),
  handler: (n) => HANDLERS[n],
  closure: (n) => CLOSURES[n](n),
  nestedClosure: (n) => ({ run: CLOSURES[n](n) }),
  clock: () => ticks++,
  stamped: (n) => ({ n, at: ticks++ }),
  stampedInstance: (n) => Object.assign(new (class Stamp {})(), { n, at: ticks++ }),
  promise: (n) => Promise.resolve(n),
  valueOrPromise: (n) => n || Promise.resolve(),
  error(n) {
    throw new Error(`no ${n}`)
  },
  errorOrValue(n) {
    if (n === 0) throw new Error('no')
    return n
  },
}

function classWith(answers) {
  class Route {
    id = 1
    #n
    constructor(n) {
      this.#n = n
    }
    swap(n) {
      this.#n = n
    }
    static hiddenIn = (route) => route.#n
  }
  for (const name of answers) {
    Object.defineProperty(Route.prototype, name, {
      get() {
        return ANSWERS[name](Route.hiddenIn(this))
      },
    })
  }
  return Route
}

function changeOf(Route, from, to) {
  const route = new Route(from)
  return statusOf(
    () => route.swap(to),
    change(() => route),
  )
}

it('lets change see what matchDeeply sees', () => {
  const names = Object.keys(ANSWERS).filter((name) => name !== 'stampedInstance')
  const hidden = fc.integer({ min: 0, max: 2 })
  const agrees = fc.property(fc.subarray(names, { maxLength: 3 }), hidden, hidden, (answers, from, to) => {
    const Route = classWith(answers)
    const isSame = statusOf(new Route(to), matchDeeply(new Route(from))) === MATCH
    expect(changeOf(Route, from, to)).toBe(isSame ? MISMATCH : MATCH)
  })
  fc.assert(agrees, { seed: 24, numRuns: 600 })
})

it.each(['handler', 'error', 'stampedInstance'])('sees a change that only a getter of %s shows', (name) => {
  expect(changeOf(classWith([name]), 0, 1)).toBe(MATCH)
  expect(changeOf(classWith([name]), 1, 1)).toBe(MISMATCH)
})

class Hook {
  #run
  constructor(run) {
    this.#run = run
  }
  get run() {
    return this.#run
  }
}

verdicts([
  ['instances whose only getter gives one function', new Hook(HANDLERS[0]), matchDeeply(new Hook(HANDLERS[0])), MATCH],
  ['or two functions', new Hook(HANDLERS[0]), matchDeeply(new Hook(HANDLERS[1])), MISMATCH],
  ['or two closures of one source', new Hook(CLOSURES[0](1)), matchDeeply(new Hook(CLOSURES[0](2))), INVALID],
])
