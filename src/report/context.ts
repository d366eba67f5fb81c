import type { Fact, Outcome } from '../outcome/outcome'
import { guarded, printPath } from '../print/print'
import { roomFor } from '../print/room'
import { escapeControls, head, leftOut } from '../print/strings'
import { NativeMap } from '../runtime/intrinsics'
import { endingOfRecording } from '../values/streams'
import { type Leaf, pathAlong } from './leaves'

// The labelled lines that matchers add to a failure, such as `Thrown:` or those of `withFacts`.

/** A fact is one labelled line of a failure. Those of nested matchers are shown only for this many differences. */
const MAX_LEAVES = 3
const MAX_LABEL = 24

/**
 * Collects the facts of an outcome, and of the nested matchers that found its first differences. A nested fact starts
 * with its path.
 */
export function contextOf(root: Outcome, leaves: readonly Leaf[] = []): Fact[] {
  const paths = new NativeMap([[root.context, [] as PropertyKey[]]])
  for (const { trail } of leaves.slice(0, MAX_LEAVES)) {
    for (const [depth, { outcome }] of trail.entries())
      if (outcome.context && !paths.has(outcome.context))
        paths.set(outcome.context, pathAlong(trail.slice(0, depth + 1)))
  }
  const facts = [...paths].flatMap(([context, path]) =>
    (context?.() ?? [])
      .filter(({ text }) => text !== '')
      .map(({ label, text }) => ({
        label: escapeControls(head(label, MAX_LABEL)),
        text: path.length > 0 ? `${printPath(path)}: ${text}` : text,
      })),
  )
  // Matchers that are combined on one subject may each give the same fact.
  const distinct = [...new NativeMap(facts.map((fact) => [`${fact.label}:${fact.text}`, fact])).values()]
  const most = Math.max(10, roomFor('items', 0))
  const omitted = distinct.length - most
  return omitted > 0 ? [...distinct.slice(0, most), { label: '', text: leftOut(omitted, 'fact') }] : distinct
}

/** Adds an `Ending:` fact if the subject comes from `recordStream`, and no fact says yet how the stream ended. */
export function withEnding(facts: Fact[], actual: unknown): Fact[] {
  const ending = guarded(() => endingOfRecording(actual).join('\n'))
  return facts.some(({ text }) => text.includes(ending)) ? facts : [...facts, { label: 'Ending', text: ending }]
}
