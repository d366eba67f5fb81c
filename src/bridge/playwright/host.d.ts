// What is used of Playwright, which is too heavy to install only for its types.
declare module '@playwright/test' {
  type Assertion = { readonly [Modifier in 'not' | 'resolves' | 'rejects']: Assertion }

  export interface Expect {
    (actual: unknown): Assertion
    readonly not: object
    extend(table: object): Expect
    configure(settings: { timeout: number | undefined }): Expect
  }

  export const expect: Expect
}
