import type { Explainer } from '../../compare/comparer'
import { withAlignment } from './alignment'
import { Retries } from './retry'
import { reportUnpaired } from './unpaired'

/**
 * Makes the helper that explains why the lists in one comparison differ, as in which items are missing or extra. It
 * does its work only when a failure is worded.
 */
export function newExplainer(): Explainer {
  const retries = new Retries()
  return {
    lists: (byIndex, lists, comparer) => withAlignment(byIndex, lists, retries.from(comparer), retries),
    unpaired: (unpaired, comparer) => reportUnpaired(unpaired, retries.from(comparer)),
  }
}
