import { NativeMap } from '../../runtime/intrinsics'
import { appendTo } from '../cycles/trail'
import { WHOLE } from '../place'
import type { Clue, Lens, Sieve } from './filters'
import { withoutRepeats } from './item-index'

type Table = Map<Lens, Map<number, number[]>>

function file(table: Table, { lens, fingerprint }: Clue, index: number): void {
  if (!table.has(lens)) table.set(lens, new NativeMap())
  appendTo(table.get(lens) as Map<number, number[]>, fingerprint, index)
}

/** Indexes expected values, to look up many subjects among them. */
export class ExpectedIndex {
  private readonly sure: Table = new NativeMap()
  private readonly hinted: Table = new NativeMap()
  private readonly clueless: number[] = []

  constructor(
    private readonly expected: readonly unknown[],
    private readonly sieve: Sieve,
  ) {
    for (let index = 0; index < expected.length; index++) {
      const clue = sieve.clueTo(expected[index], WHOLE)
      if (!clue) this.clueless.push(index)
      else file(this.sure, clue, index)
      if (clue?.hint) file(this.hinted, clue.hint, index)
    }
  }

  /** The indexes of all that could match the subject or be invalid, the likely ones first. */
  candidatesFor(subject: unknown): Iterable<number> {
    const candidates = this.lookUp(this.sure, subject, this.clueless)
    const every = this.sieve.isSure ? candidates : withoutRepeats(candidates, this.expected.keys())
    return this.hinted.size > 0 ? withoutRepeats(this.lookUp(this.hinted, subject, []), every) : every
  }

  private *lookUp(table: Table, subject: unknown, rest: readonly number[]): Iterable<number> {
    for (const [lens, groups] of table) {
      const fingerprint = lens(subject)
      if (fingerprint !== undefined) yield* groups.get(fingerprint) ?? []
      else for (const group of groups.values()) yield* group
    }
    yield* rest
  }
}
