// The second reading of `haveCall`: a matcher for the list of arguments that was meant for one of them.

import { unlessSecondReading } from '../../core/definitions/follow-up'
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

/** Whether a matcher asks about a class, an object's members or text, which is no question about a list of arguments. */
function isAboutOneValue(matcher: AsymmetricMatcher): boolean {
  const keys = keysAskedBy(matcher)
  if (keys) return !keys.some(namesTheList)
  if (ASKS_FOR_CLASS.test(String(matcher))) return true
  // The runners' matchers give their kind as their text, and Bun's as their tag.
  const kind = /^(?:\[object Expect)?(ObjectContaining|StringContaining|StringMatching)\b/.exec(String(matcher))?.[1]
  return kind === 'ObjectContaining' ? !Object.keys(Reflect.get(matcher, 'sample') ?? {}).some(namesTheList) : !!kind
}

/** The answer, unless the matcher fits an argument where it fits no call. */
export function unlessMeantForArgument(
  answer: Answer,
  mock: object,
  sought: AsymmetricMatcher,
  hasCall: (status: Status) => boolean,
): Answer {
  return unlessSecondReading(answer, mock, (status) => {
    if (hasCall(status) || !isAboutOneValue(sought)) return undefined
    return {
      candidates: callLogOf(mock).calls.flat(),
      condition: sought,
      advice:
        'the matcher is held against the list of arguments, and it fits one of them; wrap it in [ ], or in contain(…)',
    }
  })
}
