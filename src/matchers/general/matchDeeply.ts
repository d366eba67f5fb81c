import { aValue, options, type Reader, reject } from '../../core/arguments'
import { anySubject, defineBuiltIn } from '../../core/built-in'
import type { Expected, Matcher } from '../../core/matcher-types'
import { strictComparison } from '../../core/nesting'
import { Faults } from '../../outcome/outcome'
import type { Steps } from '../../outcome/work'
import { print } from '../../print/print'
import { isArray } from '../../values/intrinsics'
import { lookUp } from '../../values/members'
import { absent, required } from './absent'

export interface MatchDeeplyOptions {
  /** Compares only these members. A dotted name is a path. */
  readonly keyPaths?: readonly string[] | undefined
}

const keyPaths: Reader<string[]> = (value) =>
  isArray(value) && value.length > 0 && value.every((path) => typeof path === 'string')
    ? [...value]
    : reject('a list of one or more names or dotted paths', value)

function* compareAt(actual: unknown, expected: unknown, paths: readonly string[]): Steps {
  const faults = new Faults()
  for (const path of paths) {
    const wanted = lookUp(expected, path).value
    const member = lookUp(actual, path)
    const isFound = member.status === 'found'
    faults.add(
      isFound
        ? yield strictComparison().compare(member.value, wanted)
        : absent(
            member,
            required(() => print(wanted)),
          ),
      member.path,
    )
  }
  return faults.all()
}

/**
 * The thorough comparison: classes and `undefined` members count, and equality testers do not. Names every path that
 * differs. A class with `#private` state defines `[matchable]()` to return what should be compared.
 *
 * @example
 * expect({ name: 'Rex', born: new Date(0) }).toMatchDeeply({ name: 'Rex', born: new Date(0) })
 * expect({ id: 1, owner: { id: 7 } }).toMatchDeeply({ id: 2, owner: { id: 7 } }, { keyPaths: ['owner.id'] })
 */
export const matchDeeply: <Subject = unknown>(
  expected: Expected<Subject>,
  options?: MatchDeeplyOptions,
) => Matcher<Subject> = defineBuiltIn({
  name: 'matchDeeply',
  args: [aValue, options({ keyPaths })],
  validate(expected, options) {
    const absent = options?.keyPaths?.find((path) => lookUp(expected, path).status !== 'found')
    if (absent !== undefined) throw new TypeError(`the expected value has nothing at the key path ${print(absent)}`)
  },
  prerequisite: anySubject,
  match: (actual, expected, options) =>
    options?.keyPaths ? compareAt(actual, expected, options.keyPaths) : strictComparison().compare(actual, expected),
  message: (expected, options) =>
    `deeply match ${print(expected)}${options?.keyPaths ? ` at ${print(options.keyPaths)}` : ''}`,
  plainParts: (value, options) => (options ? undefined : { value, isStrict: true }),
  headline: () => 'deeply match the expected value',
})
