import { NativeMap } from '../../runtime/intrinsics'
import { isIndex } from '../../values/members'
import { type Path, parsePath, type Spelling, spellingsAt } from '../../values/paths/parse'
import type { NumberLeeway } from '../place'
import { type Leeway, PARTIAL, type Place, WHOLE } from '../place'

/** The options of `matchDeeply` and `haveProperties` that let some differences pass. */
export interface Allowances {
  readonly ignorePaths: readonly string[]
  /** The paths of the arrays whose order is ignored, or `true` for every array. */
  readonly ignoreOrder: readonly string[] | true
  readonly leeway: NumberLeeway | undefined
  readonly dateLeeway: Leeway<unknown> | undefined
}

/** One path from `ignorePaths` or `ignoreOrder`. */
export interface PathRule extends Path {
  readonly allows: 'anything' | 'any order'
}

/** A path that still applies, and how many of its steps the comparison has gone down so far. */
interface Progress {
  readonly rule: PathRule
  readonly step: number
}

const wildcardAt = ({ rule, step }: Progress): string | undefined =>
  rule.steps[step]?.isWildcard ? rule.steps[step].key : undefined

/**
 * Returns this progress, and each further one that the path can reach without going down a key. There are two such
 * cases: a `**` may match zero keys, and a leading dot may be skipped.
 */
function withSkips(progress: Progress): Progress[] {
  const { rule, step } = progress
  const canSkip = wildcardAt(progress) === '**' || (step === 0 && rule.text.startsWith('.'))
  return canSkip ? [progress, ...withSkips({ rule, step: step + 1 })] : [progress]
}

/**
 * The keys that a path can match next by name. The list is empty if the next step is a wildcard, or if the path has no
 * steps left.
 */
const spellingsOf = (progress: Progress): Spelling[] =>
  wildcardAt(progress) || progress.step === progress.rule.steps.length ? [] : spellingsAt(progress.rule, progress.step)

function advance(progress: Progress, key: string | undefined): Progress[] {
  const { rule, step } = progress
  const wildcard = wildcardAt(progress)
  if (wildcard) return withSkips({ rule, step: wildcard === '*' ? step + 1 : step })
  return spellingsOf(progress).flatMap(([spelt, next]) => (spelt === key ? withSkips({ rule, step: next }) : []))
}

/**
 * The rules at one position in the data, for a comparison with options such as `ignorePaths`. It knows which paths of
 * those options can still match further down. Two positions share one instance if the same paths are still open there,
 * each at the same step.
 */
export class AllowedPlace implements Place {
  readonly isIgnored: boolean
  readonly ignoresOrder: boolean
  readonly tellsIndexesApart: boolean
  readonly leeway: NumberLeeway | undefined
  readonly dateLeeway: Leeway<unknown> | undefined
  /** The paths that end here. */
  readonly reached: readonly PathRule[]
  private readonly named: Map<string, Place | undefined>
  private other?: Place
  private asWhole?: Place
  private forHeaders?: Place

  constructor(
    private readonly places: Places,
    private readonly open: readonly Progress[],
    readonly isPartial: boolean,
  ) {
    this.reached = open.filter(({ rule, step }) => step === rule.steps.length).map(({ rule }) => rule)
    this.named = new NativeMap(open.flatMap(spellingsOf).map(([key]) => [key, undefined]))
    this.isIgnored = this.reached.some(({ allows }) => allows === 'anything')
    this.ignoresOrder =
      places.allowances.ignoreOrder === true || this.reached.some(({ allows }) => allows === 'any order')
    this.tellsIndexesApart = [...this.named.keys()].some(isIndex)
    this.leeway = places.allowances.leeway
    this.dateLeeway = places.allowances.dateLeeway
  }

  at(key: unknown): Place {
    const name = typeof key === 'number' && this.tellsIndexesApart ? String(key) : key
    if (typeof name !== 'string' || !this.named.has(name)) {
      this.other ??= this.after(undefined)
      return this.other
    }
    if (!this.named.get(name)) this.named.set(name, this.after(name))
    return this.named.get(name) as Place
  }

  whole(): Place {
    this.asWhole ??= this.places.placeFor(this.open, false)
    return this.asWhole
  }

  inAnyCase(): Place {
    const placeOf = (name: string): Place => {
      const spellings = [...this.named.keys()].filter((key) => key.toLowerCase() === name.toLowerCase())
      const open = [name, ...spellings].flatMap((key) => this.open.flatMap((progress) => advance(progress, key)))
      return this.places.placeFor(open, this.isPartial)
    }
    this.forHeaders ??= { ...this, at: (key) => (typeof key === 'string' ? placeOf(key) : this.at(key)) }
    return this.forHeaders
  }

  private after(key: string | undefined): Place {
    return this.places.placeFor(
      this.open.flatMap((progress) => advance(progress, key)),
      this.isPartial,
    )
  }
}

/** Makes and caches the places for one set of options. A place holds the rules at one position in the data. */
export class Places {
  readonly rules: readonly PathRule[]
  readonly root: Place
  private readonly known = new NativeMap<string, Place>()

  constructor(
    readonly allowances: Allowances,
    isPartial = false,
  ) {
    const { ignorePaths, ignoreOrder } = allowances
    const rulesOf = (paths: readonly string[], allows: PathRule['allows']): PathRule[] =>
      paths.map((text) => ({ ...parsePath(text), allows }))
    this.rules = [...rulesOf(ignorePaths, 'anything'), ...rulesOf(ignoreOrder === true ? [] : ignoreOrder, 'any order')]
    this.root = this.placeFor(
      this.rules.flatMap((rule) => withSkips({ rule, step: 0 })),
      isPartial,
    )
  }

  placeFor(open: readonly Progress[], isPartial: boolean): Place {
    const { ignoreOrder, leeway, dateLeeway } = this.allowances
    if (open.length === 0 && ignoreOrder !== true && !leeway && !dateLeeway) return isPartial ? PARTIAL : WHOLE
    const distinct = new NativeMap(
      open.map((progress) => [`${this.rules.indexOf(progress.rule)}:${progress.step}`, progress]),
    )
    const name = [isPartial, ...[...distinct.keys()].sort()].join()
    if (!this.known.has(name)) this.known.set(name, new AllowedPlace(this, [...distinct.values()], isPartial))
    return this.known.get(name) as Place
  }
}
