import {
  anything,
  beKindOf,
  haveCall,
  haveCalls,
  haveCallsInOrder,
  matchError,
  resolveTo,
  startWith,
} from 'nimble-matchers'
import { mocks } from '#runner'
import { asyncVerdicts, INVALID, MATCH, MISMATCH } from '#support'

const calledWith =
  (...args) =>
  () => {
    const log = mocks.fn(async () => 'ok')
    void log(...args)
    return log
  }
const failed = calledWith(new TypeError('no'))
const denied = calledWith('denied', 403)
const inObject = () => ({ log: denied() })

asyncVerdicts([
  ['a plain result for an async mock', calledWith(), haveCall([], { returned: 'ok' }), INVALID, 'resolveTo'],
  ['resolveTo for it', calledWith(), haveCall([], { returned: resolveTo('ok') }), MATCH],
  ['a matcher for the promise itself', calledWith(), haveCall([], { returned: beKindOf(String) }), MISMATCH],
  ['a plain result for a call with other arguments', calledWith(1), haveCall([2], { returned: 'ok' }), MISMATCH],

  ['a lone expect.any that an argument meets', failed, haveCall(expect.any(TypeError)), INVALID, 'wrap it in [ ]'],
  ['a lone matchError', failed, haveCall(matchError(TypeError)), INVALID],
  ['a lone beKindOf', failed, haveCall(beKindOf(TypeError)), INVALID],
  ['one that no argument meets', failed, haveCall(expect.any(RangeError)), MISMATCH],
  ['one that the list meets', failed, haveCall(beKindOf(Array)), MATCH],
  ['a matcher for the first arguments', denied, haveCall(startWith('den')), MISMATCH],

  ['a RegExp that an argument meets', denied, haveCall([/denied/, 403]), INVALID, 'matchPattern'],
  ['the same with times: 0', denied, haveCall([/denied/, anything()], { times: 0 }), INVALID],
  ['the same in haveCalls', denied, haveCalls([[/denied/, 403]]), INVALID],
  ['the same in haveCallsInOrder', inObject, haveCallsInOrder([['log', /denied/, 403]]), INVALID],
  ['a RegExp that it does not meet', denied, haveCall([/granted/, 403]), MISMATCH],
  ['one beside another argument that differs', denied, haveCall([/denied/, 500]), MISMATCH],
  ['a RegExp that was the argument', calledWith(/denied/), haveCall([/denied/]), MATCH],
])
