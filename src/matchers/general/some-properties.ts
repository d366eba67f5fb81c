import { aValue, type Reader, reject } from '../../core/arguments'
import { isAsymmetric, isObject, isPlainObject, type Members } from '../../values/guards'
import { isRecord } from '../../values/kinds'
import { keysOf } from '../../values/members'

export const someProperties: Reader<Members> = (value) =>
  isObject(value) && !isAsymmetric(value) && isRecord(value) && (isPlainObject(value) || keysOf(value).length > 0)
    ? { ...(aValue(value) as Members) }
    : reject('an object of the expected members', value)
