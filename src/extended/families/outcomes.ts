import { type Matcher, optional } from '../../index'
import { anySubject, anyValue, defineBuiltIn } from '../internals'

function outcome(name: 'pass' | 'fail'): (message?: string) => Matcher {
  const word = (_actual: unknown, message?: string): string => message || `${name}() was called`
  return defineBuiltIn({
    name,
    args: [optional(anyValue)],
    prerequisite: anySubject,
    match: (_actual: unknown, _message?: string) => name === 'pass',
    message: name,
    failureMessage: word,
    negatedFailureMessage: word,
  })
}

/** Passes whatever the subject is. Under `.not` it fails with the message. */
export const pass: (message?: string) => Matcher = outcome('pass')

/** Fails with the message, whatever the subject is. */
export const fail: (message?: string) => Matcher = outcome('fail')
