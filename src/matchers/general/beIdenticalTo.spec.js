import { anything, beEmpty, beIdenticalTo } from 'nimble-matchers'
import { badArguments, MATCH, MISMATCH, verdicts } from '#support'

const list = [beEmpty]

verdicts([
  ['one object, whatever it holds', list, beIdenticalTo(list), MATCH],
  ['NaN', NaN, beIdenticalTo(NaN), MATCH],
  ['nil', null, beIdenticalTo(null), MATCH],
  ['0 and -0', 0, beIdenticalTo(-0), MISMATCH],
  ['a copy', [1], beIdenticalTo([1]), MISMATCH, 'they are two separate values'],
  ['a matcher, which is not applied', 1, beIdenticalTo(anything()), MISMATCH],
])

badArguments([[() => beIdenticalTo(beEmpty), 'left uncalled']])
