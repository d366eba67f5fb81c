import type { Expect } from '@playwright/test'
import { extendPlaywright } from './bridge/playwright/register'

/** Playwright's `expect`, with the same methods as `nimble-matchers/jest`. */
export const expect: Expect = extendPlaywright()
