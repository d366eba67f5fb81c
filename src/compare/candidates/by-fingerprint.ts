import { NativeMap } from '../../runtime/intrinsics'
import { once } from '../../runtime/once'
import type { Rules } from '../rules'
import { candidatesByAccessors } from './by-accessors'
import type { Candidates, Group } from './candidates'
import { ExpectedIndex } from './expected-index'
import { Filters } from './filters'
import { ItemIndex } from './item-index'

/**
 * Picks candidates by fingerprint. One instance serves a whole comparison, so that nested Sets are not hashed again at
 * every level.
 */
export function candidatesByFingerprint(rules: Rules): Candidates {
  const filters = new Filters(rules)
  return {
    amongItems: (items, sought) =>
      new ItemIndex(
        items,
        filters,
        once(() => (sought ? candidatesByAccessors(items, sought, rules) : new NativeMap<unknown, Group>())),
      ),
    amongExpected: (expected) => new ExpectedIndex(expected, filters),
  }
}
