import { type Match, matched, mismatch, type Verdict } from '../outcome/verdict'
import { formatCount } from '../print/strings'
import { excerpt } from '../print/text-places'

/** Tests a text against a RegExp. It uses `search`, so a `g` or `y` flag does not change the RegExp's `lastIndex`. */
export function searchText(text: string, pattern: RegExp): Match | Verdict {
  const index = text.search(pattern)
  return index < 0 ? mismatch() : matched(() => `it matches at index ${formatCount(index)}: ${excerpt(text, index)}`)
}
