import { appendFileSync } from 'node:fs'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'

/** Adds a figure to the file that the benchmark reads. */
export function record(name, value) {
  appendFileSync(process.env.BENCH_RESULTS, `${JSON.stringify({ name, value })}\n`)
}

export function timeOf(work) {
  const start = performance.now()
  work()
  return performance.now() - start
}

/** Runs the works in turn, round after round, so that a slow spell of the machine hits them alike. */
export function race(works, rounds) {
  for (let round = 0; round < rounds; round++)
    for (const [name, work] of Object.entries(works)) record(name, timeOf(work))
}

/** A thousand calls, whose time in milliseconds is that of one call in microseconds. */
export const thousand = (call) => () => {
  for (let count = 0; count < 1000; count++) call()
}

export const records = (length, firstId = 0) =>
  Array.from({ length }, (_, index) => {
    const id = firstId + index
    return { id, name: `user ${id}`, tags: ['a', `t${id % 7}`], address: { city: `city ${id % 50}`, zip: 10_000 + id } }
  })

/** The same order on every run. */
export function shuffled(items) {
  let seed = 1
  const next = () => (seed = (seed * 48_271) % 2_147_483_647)
  return items
    .map((item) => [next(), item])
    .sort(([left], [right]) => left - right)
    .map(([, item]) => item)
}

/** The bytes in use after a collection. */
export function used() {
  setFlagsFromString('--expose-gc')
  const collect = runInNewContext('gc')
  collect()
  collect()
  return process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers
}

/** The most MiB that some work holds at the moments when it reads the id of one record. The median of the runs. */
export function weigh(item, work, runs = 3) {
  const { id } = item
  let peak
  const get = () => {
    peak = Math.max(peak, used())
    return id
  }
  Object.defineProperty(item, 'id', { get })
  const weights = Array.from({ length: runs }, () => {
    const before = used()
    peak = before
    work()
    return (peak - before) / 2 ** 20
  })
  return weights.sort((left, right) => left - right)[runs >> 1]
}

/** `race`, for works that return a promise. */
export async function raceAsync(works, rounds) {
  for (let round = 0; round < rounds; round++) {
    for (const [name, work] of Object.entries(works)) {
      const start = performance.now()
      await work()
      record(name, performance.now() - start)
    }
  }
}

/** Runs an assertion that has to fail, and reads its message. */
export function failing(assertion) {
  try {
    assertion()
  } catch (error) {
    return error.message
  }
  throw new Error('the assertion passed')
}
