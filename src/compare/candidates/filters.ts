import { NativeMap } from '../../runtime/intrinsics'
import type { Place } from '../place'
import type { PlainParts, Rules } from '../rules'
import { Fingerprinter } from './fingerprint'
import { hashAtFields, hashOfFields, type PlainField, plainFieldsIn } from './plain-fields'

/** Fingerprints a subject. Undefined for one that has to be tried against everything. */
export type Hash = (subject: unknown) => number | undefined

/** Only a subject that this hash gives this fingerprint, or none, can match an expected value or be invalid. */
export interface Filter {
  readonly hash: Hash
  readonly fingerprint: number
  /** A narrower filter, which also reads getters and numbers under a tolerance. It says which subjects to try first. */
  readonly detailed?: Filter | undefined
}

/** Each hash costs a pass over the subjects. Past this many shapes of expected value, a further one gets no filter. */
const MAX_SHAPES = 256

type Hashes = readonly [basic: Hash, detailed: Hash]

/** Works out from an expected value which subjects are worth comparing with it. */
export class Filters {
  /** False if equality testers may call unlike values equal. A filter then only says which subjects to try first. */
  readonly canRuleOut: boolean
  private readonly fingerprinter: Fingerprinter
  /** For the plain parts of matchers, which go by rules of their own: those of `equal`, then of `matchDeeply`. */
  private readonly nested: Fingerprinter[] = []
  /** By place, and then by shape: the paths that are hashed, or '' for the whole value. */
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
      // What cannot be read is reported when it is compared.
      return undefined
    }
    const shape = fields.map((field) => `${field.shape} `).join('')
    const hashes =
      shape && this.hashesFor(place, shape, (subject, isDetailed) => hashAtFields(fields, subject, isDetailed))
    if (!hashes) return undefined
    const { fingerprint, leftDetailOut } = hashOfFields(fields, false)
    return filterOf(hashes, fingerprint, leftDetailOut ? hashOfFields(fields, true).fingerprint : undefined)
  }

  /** Expected values of one shape get the same functions, by which the subjects are then indexed once. */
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
