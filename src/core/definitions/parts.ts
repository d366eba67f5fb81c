import { Faults, MATCH } from '../../outcome/outcome'
import { currentLedger } from '../../outcome/run'
import { mismatch } from '../../outcome/verdict'
import { inside, judgeParts, type Steps, type Work } from '../../outcome/work'
import { isArray } from '../../runtime/intrinsics'
import { isPropertyKey, isSequence, isThenable, silence } from '../../values/guards'
import { type Answerer, type Delegation, interpret } from '../answers'
import { aCondition, aSubject, type Reader, readArguments, reject } from '../arguments'
import { PARTS } from '../brands'
import { judge } from '../check'
import type { Answer, AsyncCondition, Known, PartAnswer } from '../matcher-types'

// Answers that hand a piece of the subject on. They are judged only once `match` has returned them, so they add no level
// to the call stack, and can be waited for.

class LazyAnswer implements PartAnswer {
  readonly [PARTS]: Delegation

  constructor(
    readonly answerKind: PartAnswer['answerKind'],
    delegation: Delegation,
  ) {
    this[PARTS] = delegation
    currentLedger()?.notePart(this)
  }
}

const NO_MEMBERS: readonly unknown[] = []

const aPath: Reader<readonly PropertyKey[]> = (path) => {
  if (isPropertyKey(path)) return [path]
  return isArray(path) && path.every(isPropertyKey) ? [...path] : reject('a key or a list of keys as the path', path)
}

const PART_ARGUMENTS = [aPath, aSubject, aCondition] as const

/**
 * Hands a piece of the subject to a condition. Return it from `match`. The path is a key or a list of keys, and leads
 * every difference that is found there. With `[]` the piece is the subject itself.
 */
export function part<Value>(
  path: PropertyKey | readonly PropertyKey[],
  value: Value,
  condition: AsyncCondition<Known<Value>>,
): PartAnswer
export function part(...args: unknown[]): PartAnswer {
  const [path, value, check] = readArguments('part', PART_ARGUMENTS, args, part)
  const judgePart = (): Work => (path.length > 0 ? inside(judge(check, value), path) : judge(check, value))
  return new LazyAnswer('part', { members: NO_MEMBERS, judge: judgePart })
}

const someAnswers: Reader<unknown[]> = (given) => {
  const answers = isSequence(given) ? [...given] : reject('a list of answers', given)
  // They are awaited one at a time, and one may reject before its turn.
  for (const answer of answers) if (isThenable(answer)) silence(answer)
  return answers
}

/** A bare `false` would leave an empty line among the differences. */
function judgeMemberAt(members: readonly unknown[], index: number, answerer: Answerer): Work {
  const answer = members[index]
  return answer === false
    ? mismatch(() => `answer ${index + 1} of ${members.length} is false`)
    : interpret(answer, answerer)
}

/** Matches if every answer does, and reports every fault. One mismatch outweighs an answer that is invalid. */
export function allParts(answers: Iterable<Answer | PromiseLike<Answer>>): PartAnswer
export function allParts(...args: unknown[]): PartAnswer {
  const [members] = readArguments('allParts', [someAnswers], args, allParts)
  const judgeEvery = (answerer: Answerer): Work =>
    judgeParts({
      count: members.length,
      isThorough: true,
      judgeAt: (index) => judgeMemberAt(members, index, answerer),
      pathTo: () => [],
    })
  return new LazyAnswer('allParts', { members, judge: judgeEvery })
}

/** Matches if some answer does, and looks no further. With no match, one answer that is invalid makes it invalid. */
export function anyPart(answers: Iterable<Answer | PromiseLike<Answer>>): PartAnswer
export function anyPart(...args: unknown[]): PartAnswer {
  const [members] = readArguments('anyPart', [someAnswers], args, anyPart)
  function* judgeSome(answerer: Answerer): Steps {
    if (members.length === 0) return mismatch('there is nothing that could match')
    const faults = new Faults()
    for (let index = 0; index < members.length; index++) {
      const outcome = yield judgeMemberAt(members, index, answerer)
      if (outcome.status === 'match') return MATCH
      faults.add(outcome)
    }
    return faults.none()
  }
  return new LazyAnswer('anyPart', { members, judge: judgeSome })
}
