import { TOO_DEEP } from '../outcome/limits'
import { sharedAcrossCopies } from '../values/shared'

// A thousand nested matchers or Sets need more stack than an engine has, and an overflow cannot be caught safely: V8
// aborts the process if it meets one while compiling a RegExp. So deep work is done again in stages. A stage stops where
// it gets too deep, that part is run from the top of the stack, and the stage is replayed with its answer. Work that
// fits in one stage, which is nearly all, runs once.

/** `isRerun` tells it not to trust what an abandoned run has left behind. */
type Work<Result = unknown> = (isRerun: boolean) => Result

interface Stage {
  readonly work: Work
  /** The outcomes of the parts that it put off, in the order in which it meets them. */
  readonly answers: unknown[]
}

/** These have to fit on the stack beside a thousand levels of plain data, which take three quarters of it. */
const LEVELS_PER_STAGE = 32
const ABANDONED = { status: 'invalid', limit: TOO_DEEP } as const

const stack = sharedAcrossCopies('stack', () => ({
  levels: 0,
  isAbandoned: false,
  /** Only in a stage: the answers that it has not yet taken, and then the part that it waits for. */
  answers: undefined as Iterator<unknown> | undefined,
  putOff: undefined as Work | undefined,
}))

function inStages<Result>(work: Work<Result>): Result {
  const state = stack()
  const stages: Stage[] = [{ work, answers: [] }]
  try {
    for (;;) {
      const stage = stages.at(-1) as Stage
      Object.assign(state, { levels: 1, isAbandoned: false, answers: stage.answers.values(), putOff: undefined })
      const outcome = stage.work(true)
      if (state.putOff) {
        stages.push({ work: state.putOff, answers: [] })
        continue
      }
      stages.pop()
      if (stages.length === 0) return outcome as Result
      stages.at(-1)?.answers.push(outcome)
    }
  } finally {
    Object.assign(state, { levels: 0, isAbandoned: false, answers: undefined, putOff: undefined })
  }
}

/** Runs one level of a recursion that is heavy on the stack. */
export function descend<Result>(work: Work<Result>): Result | typeof ABANDONED {
  const state = stack()
  const { levels, answers } = state
  if (state.isAbandoned) return ABANDONED
  if (levels >= LEVELS_PER_STAGE) {
    const answer: Result | undefined = answers?.next().value
    if (!answer) Object.assign(state, { isAbandoned: true, putOff: work })
    return answer ?? ABANDONED
  }
  let outcome: Result
  state.levels++
  try {
    outcome = work(false)
  } finally {
    state.levels = levels
  }
  return levels === 0 && state.isAbandoned ? inStages(work) : outcome
}
