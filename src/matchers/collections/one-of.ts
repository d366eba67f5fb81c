import { FingerprintIndex } from '../../compare/any-order/fingerprint-index'
import { comparison } from '../../core/nesting'
import { Faults, MISMATCH, matched, type Outcome } from '../../outcome/outcome'

/** Below this many comparisons, trying every pair is quicker than an index. */
const WORTH_INDEXING = 200

/** Whether any of the expected values matches, trying only those at `indexes`. */
export function matchOneOf(
  actual: unknown,
  expected: readonly unknown[],
  indexes: Iterable<number> = expected.keys(),
): Outcome {
  const { test } = comparison().pairRules()
  let unjudged: Faults | undefined
  for (const index of indexes) {
    const outcome = test(actual, expected[index])
    if (outcome.status === 'match') return matched(() => `the expected item [${index}] matches it`)
    if (outcome.status === 'mismatch') continue
    unjudged ??= new Faults()
    unjudged.add(outcome)
  }
  return unjudged?.none() ?? MISMATCH
}

/** `matchOneOf` for many subjects, in linear time where the values are plain. */
export function oneOfForMany(expected: readonly unknown[], subjectCount: number): (actual: unknown) => Outcome {
  if (expected.length * subjectCount < WORTH_INDEXING) return (actual) => matchOneOf(actual, expected)
  const { trustsFingerprints, fingerprinter } = comparison().pairRules()
  const index = new FingerprintIndex(expected, fingerprinter)
  return (actual) => {
    const fingerprint = fingerprinter.of(actual)
    if (fingerprint === undefined) return matchOneOf(actual, expected)
    const outcome = matchOneOf(actual, expected, index.groupOf(fingerprint))
    if (outcome.status === 'match') return outcome
    return trustsFingerprints && outcome.status === 'mismatch'
      ? matchOneOf(actual, expected, index.loose)
      : matchOneOf(actual, expected)
  }
}
