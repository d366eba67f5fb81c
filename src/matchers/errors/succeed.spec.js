import { invalid, mismatch, succeed } from 'nimble-matchers'
import { INVALID, MATCH, MISMATCH, throwing, verdicts } from '#support'

verdicts([
  ['true', () => true, succeed(), MATCH],
  ['false', () => false, succeed(), MISMATCH, 'it returned false'],
  ['a reason', () => mismatch('wrong door'), succeed(), MISMATCH, 'wrong door'],
  ['invalid()', () => invalid(), succeed(), INVALID],
  ['nothing', () => {}, succeed(), INVALID, 'write .not.toMeet(throwError())'],
  ['a list', () => [1], succeed(), INVALID, 'returned [1] instead of a boolean; to check only'],
  ['a thrown true', throwing(true), succeed(), INVALID],
  ['a promise', async () => true, succeed(), INVALID, 'a promise'],
  ['a value', true, succeed(), INVALID],
])
