import { type NearMiss, nearer } from '../../compare/any-order/unpaired'
import { slipAmong } from '../../compare/slips'
import { type Check, judge } from '../../core/check'
import { checkFor, soughtBy } from '../../core/nesting'
import { Faults, matched, mismatched, type Outcome, within } from '../../outcome/outcome'
import type { Steps } from '../../outcome/work'
import { print } from '../../print/print'
import { listFewDifferences } from '../../report/differences'
import type { Items } from '../../values/sequence'

/** Whether some item matches. It reads no further than the first that does. */
export function* findItem(items: Items, check: Check): Steps<Outcome> {
  let unjudged: Faults | undefined
  let closest: NearMiss | undefined
  for (let index = 0; items.has(index); index++) {
    const outcome = yield judge(check, items.read[index])
    if (outcome.status === 'match') return matched(() => `the item at [${index}] matches`)
    closest = nearer(closest, index, outcome)
    if (outcome.status === 'mismatch') continue
    unjudged ??= new Faults()
    unjudged.add(outcome, [index])
  }
  if (unjudged) return unjudged.none()
  if (items.read.length === 0) return mismatched('it is empty')
  return (
    slipAmong(items.read, soughtBy(check)) ??
    mismatched(
      () =>
        `no item matches${closest ? `; the closest differs here:\n${listFewDifferences(within(closest.outcome, [closest.item]))}` : ''}`,
    )
  )
}

/** Whether each of the values is matched by some item. */
export function* findEach(items: Items, sought: readonly unknown[]): Steps {
  const faults = new Faults()
  for (const value of sought)
    faults.add(yield findItem(items, checkFor(value)), [], () => `looking for ${print(value)}`)
  return faults.all()
}
