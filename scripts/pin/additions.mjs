// A released name or label stays for good, so a pinned list only ever grows.
import { labelOf } from '../../test-package/fixtures/labels/label-of.mjs'

/** The present names, sorted. Throws if one that is pinned has gone. */
export function withNewNames(pinned, present) {
  const gone = pinned.filter((name) => !present.includes(name))
  if (gone.length > 0) throw new Error(`These names are pinned, and have to stay: ${gone.join(', ')}`)
  return present.toSorted()
}

/**
 * The pinned labels, and one more for each new matcher. `calls` has a call for every matcher, as source text. A pinned
 * label keeps its own call, so editing an example cannot change it. Throws if that call now prints differently.
 */
export function withNewLabels(pinned, calls, nimble) {
  for (const { call, label } of Object.values(pinned)) {
    const printed = labelOf(call, nimble)
    if (printed !== label) throw new Error(`The label ${label} is pinned, and has to stay. It now prints as ${printed}`)
  }
  const pinFor = (name) => pinned[name] ?? { call: calls[name], label: labelOf(calls[name], nimble) }
  return Object.fromEntries(
    Object.keys(calls)
      .sort()
      .map((name) => [name, pinFor(name)]),
  )
}
