import { isArray } from '../runtime/intrinsics'
import { sourceOf } from './classes'
import { isDeepMock, isFunction, type Members, tagOf } from './guards'

export type MockLibrary = 'Jest' | 'Vitest' | 'Bun' | 'node:test' | 'Sinon'

const SINON_CODE = /\.invoke\(/

/** The library that made a mock function. Undefined for any other value. */
export function libraryOfMock(value: unknown): MockLibrary | undefined {
  if (typeof value !== 'function') return undefined
  const mock = value as unknown as Members
  try {
    // A spy that wraps another library's mock copies its properties, so it looks like both. The function's source code
    // tells which library made the outer one.
    if (mock.isSinonProxy === true && (mock._isMockFunction !== true || SINON_CODE.test(sourceOf(value))))
      return 'Sinon'
    if (mock._isMockFunction === true && isArray((mock.mock as Members).calls)) {
      return tagOf(mock) === 'Mock' ? 'Bun' : 'settledResults' in (mock.mock as Members) ? 'Vitest' : 'Jest'
    }
    return isFunction((mock.mock as Members | undefined)?.callCount) ? 'node:test' : undefined
  } catch {
    // A mock of Bun's that has been bound claims to be one, and throws when it is asked for its calls.
    return undefined
  }
}

/** Whether a value is a mock function. With `evenIfUnreadable`, one whose calls cannot be read counts too. */
export function isMock(value: unknown, { evenIfUnreadable = false } = {}): boolean {
  if (libraryOfMock(value) !== undefined) return true
  return (
    evenIfUnreadable && isFunction(value) && ('_isMockFunction' in value || isDeepMock(value as unknown as Members))
  )
}

/** What the libraries call a mock that was given no name. */
const DEFAULT_NAMES = /^(jest\.fn\(\)|vi\.fn\(\)|spy|stub|fake|mockConstructor|)$/

export function nameOfMock(mock: unknown): string | undefined {
  const { getMockName, displayName, name } = mock as Members
  const given = isFunction(getMockName) ? getMockName.call(mock) : (displayName ?? name)
  return typeof given === 'string' && !DEFAULT_NAMES.test(given) ? given : undefined
}
