import { print } from '../../print/print'
import { isFunction, isPlainObject } from '../../values/guards'
import { keysOf } from '../../values/members'
import { reject } from '../arguments'
import { uncalledAdvice } from '../nesting'
import { prerequisiteCheck } from './prerequisite'

const OPTIONAL_FUNCTIONS = ['prepare', 'failureMessage', 'negatedFailureMessage']
const PARTS = ['name', 'args', 'prerequisite', 'match', 'message', ...OPTIONAL_FUNCTIONS]

/** Throws a TypeError that names the part at fault. The entries of `args` are checked as they are read. */
export function validateDefinition(definition: unknown): void {
  if (!isPlainObject(definition)) reject('an object with match and message', definition)
  const { name, prerequisite, match, message } = definition
  if (!isFunction(match)) reject('a function as match', match)
  if (!isFunction(message) && (typeof message !== 'string' || message === '')) {
    reject('a verb phrase, or a function that gives one, as message', message)
  }
  for (const key of keysOf(definition) as string[]) {
    if (!PARTS.includes(key)) throw new TypeError(`unknown option ${print(key)}; the parts are ${PARTS.join(', ')}`)
  }
  if (name !== undefined && (typeof name !== 'string' || name.trim() === '')) reject('a word as name', name)
  for (const key of OPTIONAL_FUNCTIONS) {
    if (definition[key] !== undefined && !isFunction(definition[key])) reject(`a function as ${key}`, definition[key])
  }
  if (prerequisite !== undefined) validatePrerequisite(prerequisite)
}

function validatePrerequisite(prerequisite: unknown): void {
  const requirement = 'a class, a protocol, a schema, a matcher or a function as prerequisite'
  const advice = uncalledAdvice(prerequisite)
  if (advice) reject(requirement, prerequisite, advice)
  if (isFunction(prerequisite) || prerequisiteCheck(prerequisite)) return
  reject(requirement, prerequisite, isPlainObject(prerequisite) ? 'wrap members in conformTo' : '')
}
