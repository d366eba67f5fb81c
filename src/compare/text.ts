import { MISMATCH, type Outcome } from '../outcome/outcome'
import { matched } from '../outcome/verdict'

/** Whether a pattern is found in a text. The `g` and `y` flags leave no state behind. */
export function searchText(text: string, pattern: RegExp): Outcome {
  const index = text.search(pattern)
  return index < 0 ? MISMATCH : matched(() => `it matches at index ${index}`)
}
