import { NativeMap } from '../../runtime/intrinsics'
import type { Place } from '../place'
import type { PlainParts, Rules } from '../rules'
import { Fingerprinter } from './fingerprint'
import { type Anchor, anchorsIn, fingerprintOfAnchors, stencilOf } from './plain-fields'

/** A way to fingerprint subjects. Undefined for one that has to be tried against everything. */
export type Lens = (subject: unknown) => number | undefined

/** Through its lens, only subjects with this fingerprint, or with none, can match an expected value or be invalid. */
export interface Clue {
  readonly lens: Lens
  readonly fingerprint: number
  /** A narrower clue, which is nearly always right. */
  readonly hint?: Clue | undefined
}

/** Every lens costs a pass over the subjects. Expected values of yet more shapes get none. */
const MAX_STENCILS = 256

type Lenses = readonly [coarse: Lens, fine: Lens]

/** Works out from an expected value which subjects are worth comparing with it. */
export class Sieve {
  /** False if equality testers may call unlike values equal, which makes every clue a hint. */
  readonly isSure: boolean
  private readonly fingerprinter: Fingerprinter
  /** For the plain parts of matchers, which go by rules of their own: loose, then strict. */
  private readonly nested: Fingerprinter[] = []
  private readonly whole = new NativeMap<Place, Lenses>()
  private readonly stencils = new NativeMap<Place, Map<string, Lenses>>()

  constructor(private readonly rules: Rules) {
    this.isSure = rules.askTesters === undefined
    this.fingerprinter = new Fingerprinter(rules)
  }

  clueTo(expected: unknown, place: Place): Clue | undefined {
    const { fingerprinter } = this
    const fingerprint = place.isPartial ? undefined : fingerprinter.of(expected, place)
    const { wasCoarse, hadOptional } = fingerprinter
    const anchored = fingerprint === undefined || hadOptional ? this.clueByAnchors(expected, place) : undefined
    if (anchored || fingerprint === undefined) return anchored
    const [lens, fineLens] = this.wholeLenses(place)
    const fine = wasCoarse ? fineLens(expected) : undefined
    return { lens, fingerprint, hint: fine === undefined ? undefined : { lens: fineLens, fingerprint: fine } }
  }

  private wholeLenses(place: Place): Lenses {
    let lenses = this.whole.get(place)
    if (!lenses) {
      lenses = [
        (subject) => this.fingerprinter.of(subject, place),
        (subject) => this.fingerprinter.finer.of(subject, place),
      ]
      this.whole.set(place, lenses)
    }
    return lenses
  }

  private readonly fingerprinterFor = ({ isStrict = false }: PlainParts): Fingerprinter => {
    const { nested, rules } = this
    nested[Number(isStrict)] ??= new Fingerprinter({ isStrict, askTesters: undefined, nesting: rules.nesting })
    return nested[Number(isStrict)] as Fingerprinter
  }

  private clueByAnchors(value: unknown, place: Place): Clue | undefined {
    let anchors: Anchor[]
    try {
      const root = { path: [], signature: '', place, fingerprinter: this.fingerprinter, value }
      anchors = anchorsIn(root, this.rules.nesting, this.fingerprinterFor)
    } catch {
      // What cannot be read is reported when it is compared.
      return undefined
    }
    const lenses = anchors.length > 0 ? this.stencilLenses(anchors, place) : undefined
    if (!lenses) return undefined
    const { fingerprint, isCoarse } = fingerprintOfAnchors(anchors, false)
    const hint = isCoarse
      ? { lens: lenses[1], fingerprint: fingerprintOfAnchors(anchors, true).fingerprint }
      : undefined
    return { lens: lenses[0], fingerprint, hint }
  }

  private stencilLenses(anchors: readonly Anchor[], place: Place): Lenses | undefined {
    const known = this.stencils.get(place) ?? new NativeMap<string, Lenses>()
    let signature = ''
    for (const anchor of anchors) signature += `${anchor.signature} `
    let lenses = known.get(signature)
    if (!lenses && known.size < MAX_STENCILS) {
      lenses = [(subject) => stencilOf(anchors, subject, false), (subject) => stencilOf(anchors, subject, true)]
      this.stencils.set(place, known.set(signature, lenses))
    }
    return lenses
  }
}
