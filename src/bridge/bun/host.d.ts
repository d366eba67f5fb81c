// What is used of Bun, which is too heavy to install only for its types.
declare module 'bun:test' {
  export interface BunExpect {
    (actual: unknown): { readonly not: object }
    extend(table: object): void
    getState(): { readonly testPath?: string; readonly assertionCalls: number }
    setState(state: { assertionCalls: number }): void
  }

  export const expect: BunExpect
  export const describe: unknown
  export const jest: {
    advanceTimersByTimeAsync(milliseconds: number): Promise<void>
    getRealSystemTime(): number
    getTimerCount(): number
    isFakeTimers(): boolean
  }
  export function afterAll(hook: () => void): void
  export function onTestFinished(hook: () => void): void
}
