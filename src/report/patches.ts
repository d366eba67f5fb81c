import { AT_END, type Outcome, partsOf, reasonOf, refined, type Sides, type Text } from '../outcome/outcome'
import { print } from '../print/print'
import { NativeMap } from '../runtime/intrinsics'
import { appendTo } from '../runtime/lists'
import { repeatsIn } from './leaves'

/** What has to change at one place of a subject, and below it, for it to match. */
export interface Patch {
  /** If set, the whole value at this position differs, and these are its two sides. */
  sides?: Sides
  /** Printed as a comment if the two sides look the same, so that the diff still shows a change. */
  reason?: Text
  readonly inner: Map<string, Patch>
  /** The items that a list lacks, by the index that they belong before. */
  readonly insertions: Map<number, unknown[]>
}

/** A difference at a longer path would not fit into a diff, and is left to the message. */
const MAX_PATH = 25
/** The search for differences stops after this many outcomes. */
const MAX_VISITS = 20_000

const emptyPatch = (): Patch => ({ inner: new NativeMap(), insertions: new NativeMap() })

/** Turns any key into the string under which `Patch.inner` stores it. */
export const stepOf = (key: unknown): string => (typeof key === 'string' ? key : print(key))

function patchAt(root: Patch, path: readonly PropertyKey[]): Patch {
  let patch = root
  for (const step of path.map(stepOf)) {
    if (!patch.inner.has(step)) patch.inner.set(step, emptyPatch())
    patch = patch.inner.get(step) as Patch
  }
  return patch
}

/** The two sides of a difference. For a nested matcher that failed, the expected side is the matcher's printed name. */
function sidesOf({ sides, claim, actual }: Outcome, isNested: boolean): Sides | undefined {
  if (sides || !isNested || !claim?.label) return sides
  return { actual, expected: { asymmetricMatch: () => false, toAsymmetricMatcher: () => claim.label?.() } }
}

/**
 * Arranges the first `most` differences of a mismatch as a tree of patches. Undefined if no difference has an actual or
 * an expected value to show.
 */
export function patchesFor(mismatch: Outcome, most: number): Patch | undefined {
  const root = emptyPatch()
  const pending = [{ outcome: mismatch, path: [] as PropertyKey[] }]
  const isRepeat = repeatsIn()
  let count = 0
  for (let visits = 0; pending.length > 0 && count < most && visits < MAX_VISITS; visits++) {
    const { outcome: given, path } = pending.pop() as (typeof pending)[number]
    if (path.length > MAX_PATH || isRepeat(given)) continue
    const outcome = refined(given)
    const parts = (outcome.edits?.(2 * most) ?? partsOf(outcome)).slice(0, given.isInGraph ? MAX_VISITS : most)
    // A part with a note is about a derived value, such as "its size". The subject has no such position, so we stop
    // here.
    if (parts.length > 0 && parts.every(({ note }) => !note)) {
      for (const part of parts.reverse()) pending.push({ outcome: part.outcome, path: [...path, ...part.path] })
      continue
    }
    const sides = sidesOf(outcome, path.length > 0)
    if (!sides) continue
    count++
    if (sides.before === undefined) Object.assign(patchAt(root, path), { sides, reason: () => reasonOf(outcome) })
    else
      appendTo(
        patchAt(root, sides.before === AT_END ? path : path.slice(0, -1)).insertions,
        sides.before,
        sides.expected,
      )
  }
  return count > 0 ? root : undefined
}
