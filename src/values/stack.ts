import { TOO_DEEP } from './limits'
import { sharedAcrossCopies } from './shared'

// A thousand nested matchers or Sets need more stack than an engine has. So work that overflows is done again in stages:
// a stage stops where it gets too deep, that part is run from the top of the stack, and the stage is replayed with its
// answer. Work that fits, which is nearly all, runs once.

/** `isRerun` tells it not to trust what an abandoned run has left behind. */
type Work<Result = unknown> = (isRerun: boolean) => Result

interface Stage {
  readonly work: Work
  /** The outcomes of the parts that it put off, in the order in which it meets them. */
  readonly answers: unknown[]
}

const LEVELS_PER_STAGE = 16
const ABANDONED = { status: 'invalid', limit: TOO_DEEP } as const

const stack = sharedAcrossCopies('stack', () => ({
  levels: 0,
  isAbandoned: false,
  /** Only in a stage: the answers that it has not yet taken, and then the part that it waits for. */
  answers: undefined as Iterator<unknown> | undefined,
  putOff: undefined as Work | undefined,
}))

/** Abandons the run if this is a stack overflow that our own nesting can have caused. */
export function noteOverflow(thrown: unknown): void {
  const state = stack()
  if (state.levels <= LEVELS_PER_STAGE || state.isAbandoned) return
  // Set first, since the check itself may find no room on the stack.
  state.isAbandoned = true
  try {
    state.isAbandoned = /call stack size|stack overflow|too much recursion/i.test(
      `${(thrown as Error | null)?.message}`,
    )
  } catch {
    // Running the work again does no harm.
  }
}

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
  if (answers && levels >= LEVELS_PER_STAGE) {
    const answer: Result | undefined = answers.next().value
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
