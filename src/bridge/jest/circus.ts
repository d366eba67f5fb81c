import { getOwnPropertySymbols } from '../../runtime/intrinsics'

// Jest has no public way to ask which test is running, or whether one has failed. Without this state, as under another
// test runner than circus, a forgotten wait is still reported, at the end of the next test.

interface Test {
  readonly type: 'test'
  readonly name: string
  readonly errors: readonly unknown[]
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
  return key && Reflect.get(globalThis, key)
}

/** Undefined in a `beforeAll`, and unreliable among concurrent tests. */
export const currentTest = (): object | undefined => circus()?.currentlyRunningTest ?? undefined

function failedIn({ children }: Block, prefix: string): unknown[] {
  return children.flatMap((child) => {
    if (child.type !== 'test') return failedIn(child, `${prefix}${child.name} `)
    return child.errors.length > 0 ? [child, prefix + child.name] : []
  })
}

/** Takes a test, or its full name. */
export function hasFailed(test: unknown): boolean {
  const root = circus()?.rootDescribeBlock
  return root !== undefined && failedIn(root, '').includes(test)
}

/** Keeps the hooks just added behind the user's, in which a wait may yet be awaited. */
export function keepHooksLast(count: number): void {
  const hooks = circus()?.currentDescribeBlock.hooks
  if (hooks)
    Object.defineProperty(hooks, 'push', {
      value: (hook: unknown) => hooks.splice(-count, 0, hook),
      configurable: true,
    })
}
