import type { Expect } from '@playwright/test'
import { extendPlaywright } from './bridge/playwright/register'

/** Playwright's `expect`, with every method of this package. */
export const expect: Expect = extendPlaywright()
