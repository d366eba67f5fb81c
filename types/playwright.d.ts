import type { Expect } from '@playwright/test'
import type { AsymmetricForms, Methods } from './generated/methods.js'

declare global {
  namespace PlaywrightTest {
    interface Matchers<R, T = unknown> extends Methods<R, T> {}
  }
}

/** Playwright's `expect`, with every method of this package. */
export declare const expect: Expect & AsymmetricForms & { not: AsymmetricForms }
