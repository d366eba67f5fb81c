// Compiles fixtures with nimble-matchers/strict, and holds the errors against what the fixtures say they must be.
import assert from 'node:assert/strict'
import { readdirSync } from 'node:fs'
import { compilation } from './types.mjs'

/** An import anywhere in a project does what the entry in `types` does. */
export const STRICT_IMPORT = { 'strict-types.ts': "import 'nimble-matchers/strict'" }

/** These lines of a release's consumer are wrong on purpose, to show that the other entries take any string. */
const WRONG_IN_RELEASES = {
  "expect(job.state).toBeIn(['done', 'any other'])": "'any other' is not one of the values that the subject can have",
  "expect(job).toHaveProperties({ state: 'any other' })": "'any other' is not one of the values that state can have",
}

/** Vitest 3 and 4 do not let us see the settled value. */
const seesSettledValue = (host) => !/^vitest[34]?$/.test(host.name)

/** A comment that starts with `//!` gives the sentence for the line below it. */
function markedIn(project, skipped) {
  return readdirSync(project.folder)
    .filter((file) => file.endsWith('.ts') && !skipped.includes(file))
    .flatMap((file) =>
      project
        .read(file)
        .split('\n')
        .flatMap((line, index, lines) => {
          const sentence = /^\/\/! (.*)/.exec(lines[index - 1] ?? '')?.[1] ?? WRONG_IN_RELEASES[line]
          return sentence ? [`${file}:${index + 1} ${sentence}`] : []
        }),
    )
}

/** Each error, as its place and the sentence that ends it. Any other line of the output is kept whole. */
const errorsIn = (output) =>
  output
    .split('\n')
    .filter(Boolean)
    .map((line) =>
      line.replace(/^(?:.*\/)?([\w-]+\.ts)\((\d+),\d+\): error TS2684: .* of type '"(.*)"'\.$/, '$1:$2 $3'),
    )

/** The compiler's output has to name the marked lines of the project and no others. */
export function assertRefusesAsMarked(project, { output }, skipped = []) {
  const marked = markedIn(project, skipped)
  assert.ok(marked.length > 0)
  assert.deepEqual(errorsIn(output).sort(), marked.sort())
}

/** Takes the options of `compile`. */
export async function compileStrictly(host, flavour, { options, ...settings } = {}) {
  const types = ['node', ...flavour.types, `${host.entry}/all`, 'nimble-matchers/strict']
  const { project, running } = compilation(host, flavour, { ...settings, options: { types, ...options } })
  assertRefusesAsMarked(project, await running, seesSettledValue(host) ? [] : ['after-resolves.ts'])
}

/** For a host with an `expect` of its own. Its project must still compile, but for the slips that are added here. */
export async function assertStrictWorksIn(project, module) {
  const slips = `import { expect } from '${module}'
//! haveSizeOf can only judge a value that has a size
expect(1).toHaveSizeOf(1)
//! 'c' is not one of the values that state can have
expect({ state: 'a' as 'a' | 'b' }).toHaveProperties({ state: 'c' })
void expect(Promise.resolve([1])).resolves.toHaveSizeOf(1)
void expect(Promise.resolve(1)).rejects.toHaveProperties({ code: 1 })`
  project.write({ ...STRICT_IMPORT, 'strict-slips.ts': slips })
  assertRefusesAsMarked(project, await project.run('tsc', ['--noEmit']))
}
