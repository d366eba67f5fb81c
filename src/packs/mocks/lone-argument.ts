// Finds a likely mistake with `haveCall`: a matcher that is applied to the whole list of arguments, but was meant for
// one argument.

import { unlessLikelyIntent } from '../../core/definitions/follow-up'
import type { Answer } from '../../core/matcher-types'
import { keysAskedBy } from '../../core/nesting'
import type { Status } from '../../outcome/outcome'
import type { AsymmetricMatcher } from '../../values/guards'
import { callLogOf } from './call-log'

function namesTheList(key: PropertyKey): boolean {
  return typeof key === 'string' && /^(\[?\d+\]?|length)($|[.[])/.test(key)
}

/** Our matchers, and the runner's `expect.any`, that ask for the class of a value. They are known by how they print. */
const ASKS_FOR_CLASS = /^((\[object Expect)?Any\b|(matchError|beKindOf|beExactInstanceOf)\()/

/**
 * Whether a matcher checks a class, an object's properties or a text. None of those makes sense for a list of
 * arguments.
 */
function isAboutOneValue(matcher: AsymmetricMatcher): boolean {
  const keys = keysAskedBy(matcher)
  if (keys) return !keys.some(namesTheList)
  if (ASKS_FOR_CLASS.test(String(matcher))) return true
  // `String(matcher)` gives a name such as 'ObjectContaining' in Jest and Vitest, and '[object ExpectObjectContaining]'
  // in Bun.
  const kind = /^(?:\[object Expect)?(ObjectContaining|StringContaining|StringMatching)\b/.exec(String(matcher))?.[1]
  return kind === 'ObjectContaining' ? !Object.keys(Reflect.get(matcher, 'sample') ?? {}).some(namesTheList) : !!kind
}

/**
 * Makes the answer invalid if `sought` was probably meant for one argument. That is so if it checks a class, properties
 * or a text, matches no call's list of arguments, and does match a single argument of some call. Even an answer that is
 * a match becomes invalid, as when `times: 0` passes only because of this mistake.
 */
export function unlessMeantForArgument(
  answer: Answer,
  mock: object,
  sought: AsymmetricMatcher,
  hasCall: (status: Status) => boolean,
): Answer {
  return unlessLikelyIntent(answer, mock, (status) => {
    if (hasCall(status) || !isAboutOneValue(sought)) return undefined
    return {
      candidates: callLogOf(mock).calls.flat(),
      condition: sought,
      advice:
        'the matcher is held against the list of arguments, and it fits one of them; wrap it in [ ], or in contain(…)',
    }
  })
}
