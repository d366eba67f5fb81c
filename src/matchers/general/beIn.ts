import { orSlip, orUnawaitedAgainst, slipAgainst } from '../../compare/slips'
import { aList } from '../../core/arguments'
import { defineMatcher } from '../../core/definitions/define'
import { anySubject } from '../../core/definitions/engine'
import type { Expected, Matcher } from '../../core/matcher-types'
import { currentRun, type Run } from '../../outcome/run'
import { guarded, print } from '../../print/print'
import { isFunction, isRegExp } from '../../values/guards'
import { Choices } from '../collections/one-of'

interface Prepared {
  readonly assertion: Run
  readonly choices: Choices
  /** The only items that can be slips. */
  readonly suspects: readonly unknown[]
}

const prepared = new WeakMap<readonly unknown[], Prepared>()

/** Kept for one assertion, in which `allPass` may ask about many subjects. The items may change before the next. */
function prepare(items: readonly unknown[]): Prepared {
  const assertion = currentRun().root
  if (prepared.get(items)?.assertion !== assertion) {
    const suspects = items.filter((item) => guarded(() => isFunction(item) || isRegExp(item)) === true)
    prepared.set(items, { assertion, choices: new Choices(items), suspects })
  }
  return prepared.get(items) as Prepared
}

/**
 * Matches a value that one of the items matches.
 *
 * @example
 * expect('red').toBeIn(['red', 'green'])
 * expect(7).toBeIn([0, beGreaterThan(5)])
 */
export const beIn: <Subject = unknown>(items: Iterable<Expected<Subject>> & object) => Matcher<Subject> = defineMatcher(
  {
    name: 'beIn',
    usesEngine: true,
    args: [aList],
    prerequisite: anySubject,
    match(actual, items) {
      const { choices, suspects } = prepare(items)
      const work = orUnawaitedAgainst(choices.match(actual), actual, items)
      return orSlip(work, () => suspects.map((item) => slipAgainst(actual, item)).find(Boolean))
    },
    message: (items) => `be one of ${print(items)}`,
  },
)
