import { Matches } from '../../outcome/matches'
import { Faults } from '../../outcome/outcome'
import { mismatch } from '../../outcome/verdict'
import { andThen, atPart, judgeParts, type Steps, type Work } from '../../outcome/work'
import { oneLine } from '../../print/strings'
import { isArray } from '../../runtime/intrinsics'
import { isPropertyKey, isSequence, isThenable, silence } from '../../values/guards'
import { type Answerer, interpret, LazyAnswer } from '../answers'
import { aCondition, aLabel, aSubject, type Reader, readArguments, reject } from '../arguments'
import { judge } from '../check'
import type { Answer, AsyncCondition, Known, PartAnswer } from '../matcher-types'

// `part`, `allParts` and `anyPart`. Their results are judged only after `match` has returned them. So a recursive
// matcher does not fill the call stack, and a nested async matcher can be awaited.

const NO_MEMBERS: readonly unknown[] = []

const aPath: Reader<readonly PropertyKey[]> = (path) => {
  if (isPropertyKey(path)) return [path]
  return isArray(path) && path.every(isPropertyKey) ? [...path] : reject('a key or a list of keys as the path', path)
}

const PART_ARGUMENTS = [aPath, aSubject, aCondition, aLabel] as const

/**
 * For your own matcher: checks one piece of the subject against a condition. Return the result from `match`. The path
 * is the key of that piece, or a list of keys, and the failure shows it. For a value that you have computed, give `[]`
 * as the path and a label such as `'its mean'`.
 */
export function part<Value>(
  path: PropertyKey | readonly PropertyKey[],
  value: Value,
  condition: AsyncCondition<Known<Value>>,
  label?: string,
): PartAnswer
export function part(...args: unknown[]): PartAnswer {
  const [path, value, check, label] = readArguments('part', PART_ARGUMENTS, args, part)
  const note = label ? (): string => oneLine(label) : undefined
  const judgePart = (): Work =>
    path.length > 0 || note ? atPart(judge(check, value), path, value, note) : judge(check, value)
  return new LazyAnswer('part', { members: NO_MEMBERS, judge: judgePart })
}

const someAnswers: Reader<unknown[]> = (given) => {
  const answers = isSequence(given) ? [...given] : reject('a list of answers', given)
  // The promises are awaited one at a time. One that rejects before its turn must not count as an unhandled rejection.
  for (const answer of answers) if (isThenable(answer)) silence(answer)
  return answers
}

/**
 * Judges one answer of a list. A bare `false` gets a reason, or it would show as an empty line among the differences.
 */
function judgeMemberAt(members: readonly unknown[], index: number, answerer: Answerer): Work {
  const answer = members[index]
  return answer === false
    ? mismatch(() => `answer ${index + 1} of ${members.length} is false`)
    : interpret(answer, answerer)
}

/**
 * For your own matcher: combines several results, such as those of `part`, into one that matches if all of them do. The
 * failure lists each one that does not. If one does not match and another cannot be judged, the whole does not match.
 */
export function allParts(answers: Iterable<Answer | PromiseLike<Answer>>): PartAnswer
export function allParts(...args: unknown[]): PartAnswer {
  const [members] = readArguments('allParts', [someAnswers], args, allParts)
  const judgeEvery = (answerer: Answerer): Work => {
    const matches = new Matches()
    const work = judgeParts({
      count: members.length,
      isThorough: true,
      judgeAt: (index) => andThen(judgeMemberAt(members, index, answerer), (outcome) => matches.add(outcome)),
      pathTo: () => [],
    })
    return andThen(work, (outcome) => matches.explain(outcome))
  }
  return new LazyAnswer('allParts', { members, judge: judgeEvery })
}

/**
 * For your own matcher: combines several results, such as those of `part`, into one that matches if any of them does.
 * If none matches and one cannot be judged, the whole cannot be judged.
 */
export function anyPart(answers: Iterable<Answer | PromiseLike<Answer>>): PartAnswer
export function anyPart(...args: unknown[]): PartAnswer {
  const [members] = readArguments('anyPart', [someAnswers], args, anyPart)
  function* judgeSome(answerer: Answerer): Steps {
    if (members.length === 0) return mismatch('there is nothing that could match')
    const faults = new Faults()
    for (let index = 0; index < members.length; index++) {
      const outcome = yield judgeMemberAt(members, index, answerer)
      if (outcome.status === 'match') return outcome
      faults.add(outcome)
    }
    return faults.none()
  }
  return new LazyAnswer('anyPart', { members, judge: judgeSome })
}
