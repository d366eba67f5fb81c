import { sharedAcrossCopies } from '../runtime/shared'

export const FULL_VARIABLE = 'NIMBLE_MATCHERS_FULL'

const chosen = sharedAcrossCopies('message-options', () => ({ full: false }))

export function chooseFullMessages(full: boolean): void {
  chosen().full = full
}

function isSetInEnvironment(): boolean {
  try {
    return ['1', 'true'].includes(globalThis.process?.env?.[FULL_VARIABLE] ?? '')
  } catch {
    // Deno throws if it has no permission to read the environment.
    return false
  }
}

/** Whether the user has asked to see everything. Ask only while a failure is being worded. */
export const wantsFullMessages = (): boolean => chosen().full || isSetInEnvironment()
