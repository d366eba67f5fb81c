import { warnOnce } from '../../host/unknown-runner'
import { getOwnPropertySymbols, isArray } from '../../runtime/intrinsics'
import { isObject } from '../../values/guards'

// Leans on the private state of jest-circus, which runs Jest's tests. Jest has no public way to ask which test is
// running, or whether one has failed. Without this state a forgotten `await` is still reported, when the next test
// ends.

interface Test {
  readonly type: 'test'
  readonly name: string
  readonly errors: readonly unknown[]
  /** It is a `test.failing`, whose error Jest clears. */
  readonly failing?: boolean
  /** How often it has been started. A retry clears its errors too. */
  readonly invocations: number
}

interface Block {
  readonly type: 'describeBlock'
  readonly name: string
  readonly children: readonly (Test | Block)[]
  readonly hooks: unknown[]
}

interface CircusState {
  readonly currentlyRunningTest: Test | null
  readonly currentDescribeBlock: Block
  readonly rootDescribeBlock: Block
}

function circus(): CircusState | undefined {
  const key = getOwnPropertySymbols(globalThis).find(({ description }) => description === 'JEST_STATE_SYMBOL')
  const state: Partial<CircusState> | undefined = key && Reflect.get(globalThis, key)
  const isKnown =
    state?.currentlyRunningTest !== undefined &&
    isArray(state.rootDescribeBlock?.children) &&
    isArray(state.currentDescribeBlock?.hooks) &&
    (state.currentlyRunningTest === null || isArray(state.currentlyRunningTest.errors))
  return isKnown ? (state as CircusState) : undefined
}

export function warnIfNoCircus(): void {
  if (!circus()) warnOnce('Jest', 'a wait has to be awaited in the test or hook that starts it')
}

/** Undefined in a `beforeAll`, and unreliable among concurrent tests. */
export const currentTest = (): object | undefined => circus()?.currentlyRunningTest ?? undefined

function testsNamed(fullName: string, { children }: Block): Test[] {
  return children.flatMap((child) => {
    if (child.type === 'test') return child.name === fullName ? child : []
    return fullName.startsWith(`${child.name} `) ? testsNamed(fullName.slice(child.name.length + 1), child) : []
  })
}

/** Takes a test or its full name. Returns a function that says, later, whether the attempt now running has failed. */
export function excuseFor(owner: unknown): () => boolean {
  const root = circus()?.rootDescribeBlock
  const tests =
    typeof owner === 'string' && root ? testsNamed(owner, root) : isObject(owner) ? [owner as unknown as Test] : []
  // Jest 29 starts a concurrent test before it counts that attempt.
  const attempts = tests.map(({ invocations }) => Math.max(invocations, 1))
  return () =>
    tests.some(
      (test, index) =>
        test.errors?.length > 0 || test.failing === true || test.invocations > (attempts[index] as number),
    )
}

/** Keeps the hooks that we have just added after any that the user adds later. A user's hook may still await a wait. */
export function keepHooksLast(count: number): void {
  const hooks = circus()?.currentDescribeBlock.hooks
  if (hooks)
    Object.defineProperty(hooks, 'push', {
      value: (hook: unknown) => hooks.splice(-count, 0, hook),
      configurable: true,
    })
}
