import type { Rules } from '../rules'
import type { Candidates } from './candidates'
import { ExpectedIndex } from './expected-index'
import { Filters } from './filters'
import { ItemIndex } from './item-index'

/** One set of filters serves a whole comparison, so that nested Sets are not hashed again at every level. */
export function candidatesByFingerprint(rules: Rules): Candidates {
  const filters = new Filters(rules)
  return {
    amongItems: (items) => new ItemIndex(items, filters),
    amongExpected: (expected) => new ExpectedIndex(expected, filters),
  }
}
