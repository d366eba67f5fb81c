import { NativeMap } from '../../runtime/intrinsics'
import type { Place } from '../place'
import type { PlainParts, Rules } from '../rules'
import { Fingerprinter } from './fingerprint'
import { hashAtFields, hashOfFields, type PlainField, plainFieldsIn } from './plain-fields'

/**
 * Computes a subject's fingerprint. Undefined means that it has none, and must be compared with every expected value.
 */
export type Hash = (subject: unknown) => number | undefined

/**
 * A quick test for one expected value. If `hash(subject)` is a number other than `fingerprint`, the subject can neither
 * match nor be invalid.
 */
export interface Filter {
  readonly hash: Hash
  readonly fingerprint: number
  /**
   * A finer filter, which also hashes getters and rounded numbers. It can be wrong, so it only picks the subjects to
   * try first.
   */
  readonly detailed?: Filter | undefined
}

/**
 * The most shapes that get a hash function. A shape is the set of paths that a filter hashes, and each shape costs a
 * pass over the subjects. Once there are this many, an expected value with a new shape gets no filter.
 */
const MAX_SHAPES = 256

type Hashes = readonly [basic: Hash, detailed: Hash]

/** Works out from an expected value which subjects are worth comparing with it. */
export class Filters {
  /**
   * False if the user has added equality testers, which may call any two values equal. A filter then only picks the
   * subjects to try first.
   */
  readonly canRuleOut: boolean
  private readonly fingerprinter: Fingerprinter
  /**
   * The fingerprinters for the plain values inside nested matchers, such as `{ id: 7 }` in `haveProperties({ id: 7 })`.
   * The one at index 0 follows the rules of `equal`, and the one at index 1 those of `matchDeeply`.
   */
  private readonly nested: Fingerprinter[] = []
  /**
   * Caches the hash functions by place and by shape. The shape lists the paths that are hashed, and is '' for the whole
   * value.
   */
  private readonly hashes = new NativeMap<Place, Map<string, Hashes>>()

  constructor(private readonly rules: Rules) {
    this.canRuleOut = rules.askTesters === undefined
    this.fingerprinter = new Fingerprinter(rules)
  }

  filterFor(expected: unknown, place: Place): Filter | undefined {
    const { fingerprinter } = this
    const fingerprint = place.isPartial ? undefined : fingerprinter.of(expected, place)
    const { leftDetailOut, hadOptional } = fingerprinter
    const byFields = fingerprint === undefined || hadOptional ? this.filterByPlainFields(expected, place) : undefined
    if (byFields || fingerprint === undefined) return byFields
    const hashes = this.hashesFor(place, '', (subject, isDetailed) => fingerprinter.with(isDetailed).of(subject, place))
    return filterOf(hashes as Hashes, fingerprint, leftDetailOut ? hashes?.[1](expected) : undefined)
  }

  private readonly fingerprinterFor = ({ isStrict = false }: PlainParts): Fingerprinter => {
    const { nested, rules } = this
    nested[Number(isStrict)] ??= new Fingerprinter({ ...rules, isStrict, askTesters: undefined })
    return nested[Number(isStrict)] as Fingerprinter
  }

  /** For a value that holds matchers, such as `{ id: 7, at: expect.any(Date) }`: a filter on its `id`. */
  private filterByPlainFields(value: unknown, place: Place): Filter | undefined {
    let fields: PlainField[]
    try {
      const root = { path: [], shape: '', place, fingerprinter: this.fingerprinter, value }
      fields = plainFieldsIn(root, this.rules.nesting, this.fingerprinterFor)
    } catch {
      // A getter threw. Use no filter, and leave it to the comparison to report that error.
      return undefined
    }
    const shape = fields.map((field) => `${field.shape} `).join('')
    const hashes =
      shape && this.hashesFor(place, shape, (subject, isDetailed) => hashAtFields(fields, subject, isDetailed))
    if (!hashes) return undefined
    const { fingerprint, leftDetailOut } = hashOfFields(fields, false)
    return filterOf(hashes, fingerprint, leftDetailOut ? hashOfFields(fields, true).fingerprint : undefined)
  }

  /**
   * The hash functions for a shape. They are cached, so the subjects are hashed once for all expected values of that
   * shape.
   */
  private hashesFor(
    place: Place,
    shape: string,
    hash: (subject: unknown, isDetailed: boolean) => number | undefined,
  ): Hashes | undefined {
    const known = this.hashes.get(place) ?? new NativeMap<string, Hashes>()
    if (!known.has(shape) && (known.size < MAX_SHAPES || shape === ''))
      this.hashes.set(place, known.set(shape, [(subject) => hash(subject, false), (subject) => hash(subject, true)]))
    return known.get(shape)
  }
}

function filterOf([basic, detailed]: Hashes, fingerprint: number, inDetail: number | undefined): Filter {
  return {
    hash: basic,
    fingerprint,
    detailed: inDetail === undefined ? undefined : { hash: detailed, fingerprint: inDetail },
  }
}
