import { respondTo } from 'nimble-matchers'
import { badArguments, INVALID, MATCH, MISMATCH, verdicts, withBadGetter } from '#support'

class Wolf {
  static pack() {}
  howl() {}
  get age() {
    throw new Error('needs an instance')
  }
}
class Cub extends Wolf {}

verdicts([
  ['an own method', { howl() {} }, respondTo('howl'), MATCH],
  ['an inherited method', new Cub(), respondTo('howl'), MATCH],
  ['a symbol', [], respondTo(Symbol.iterator), MATCH],
  ['a primitive', 'a', respondTo('trim'), MATCH],
  ['a static method of a class', Cub, respondTo('pack'), MATCH],
  ['an instance method of a class', Cub, respondTo('howl'), MATCH],
  ['an accessor of a class', Cub, respondTo('age'), MISMATCH],
  ['a static method of an instance', new Cub(), respondTo('pack'), MISMATCH, 'no member of that name'],
  ['a member that is no function', { howl: 1 }, respondTo('howl'), MISMATCH, 'that member is 1, which is not callable'],
  ['a getter that throws', withBadGetter('howl'), respondTo('howl'), INVALID, 'bad getter'],
])

badArguments([[() => respondTo({}), 'a string, number or symbol']])
