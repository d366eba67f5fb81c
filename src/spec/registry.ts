import { print } from '../print/print'
import { sharedAcrossCopies } from '../runtime/shared'

export type Body = (...args: unknown[]) => unknown

interface Definition {
  readonly body: Body
  /**
   * Set once the file that defined it has finished. In watch mode, if test files are not isolated from each other, that
   * file may then define the name again.
   */
  isFromEarlierRun: boolean
}

/**
 * The shared examples by name, and then by the test file that was loading. They are kept after that file has finished.
 * If the runner does not isolate test files, a helper module that defines examples runs only for the first file that
 * imports it, and the later files need those examples too.
 */
const definitions = sharedAcrossCopies('examples', () => new Map<string, Map<string | undefined, Definition>>())

export function define(name: string, body: Body, file: string | undefined): void {
  const byFile = definitions().get(name) ?? new Map<string | undefined, Definition>()
  if (byFile.get(file)?.isFromEarlierRun === false)
    throw new Error(`${print(name)} is already defined in this test file`)
  definitions().set(name, byFile.set(file, { body, isFromEarlierRun: false }))
}

export function bodyNamed(name: string, file: string | undefined): Body {
  const byFile = definitions().get(name)
  if (!byFile) {
    const known = [...definitions().keys()].map((known) => print(known)).join(', ')
    throw new Error(
      `no shared examples are named ${print(name)}; ${known ? `the known ones are ${known}` : 'none are defined'}`,
    )
  }
  const candidates = byFile.has(file) ? [byFile.get(file) as Definition] : [...byFile.values()]
  if (candidates.length === 1) return (candidates[0] as Definition).body
  const files = [...byFile.keys()].map((path) => print(path)).join(' and ')
  throw new Error(
    `${print(name)} is ambiguous: it was defined while loading ${files}; pass the value that sharedExamples returned`,
  )
}

export function endTestFile(): void {
  for (const byFile of definitions().values())
    for (const definition of byFile.values()) definition.isFromEarlierRun = true
}
