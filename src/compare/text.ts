import { type Match, matched, mismatch, type Verdict } from '../outcome/verdict'
import { formatCount } from '../print/strings'
import { excerpt } from '../print/text-places'

/** Whether a pattern is found in a text. The `g` and `y` flags leave no state behind. */
export function searchText(text: string, pattern: RegExp): Match | Verdict {
  const index = text.search(pattern)
  return index < 0 ? mismatch() : matched(() => `it matches at index ${formatCount(index)}: ${excerpt(text, index)}`)
}
