import assert from 'node:assert/strict'
import { readdirSync } from 'node:fs'
import { frameOf } from './hosts.mjs'

export function assertPassed({ code, output, tests }, least = 1) {
  assert.equal(code, 0, output.slice(-20_000))
  assert.ok(tests.filter(({ status }) => status === 'passed').length >= least, output)
}

/** The lines of a project's specs that end in `// fails: some of the message`. */
function marksIn(project) {
  return readdirSync(project.folder)
    .filter((file) => file.includes('.check.'))
    .flatMap((file) => [...project.read(file).split('\n').entries()])
    .filter(([, line]) => line.includes('// fails: '))
    .map(([index, line]) => ({ line, frame: frameOf(index + 1, line), text: line.split('// fails: ')[1] }))
}

/** The code frames are on the marked lines and no others, and a test passes only if its title says so. */
export function assertFailedAsMarked(host, project, { code, output, tests, frames }) {
  const marks = marksIn(project)
  assert.equal(code, 1, output)
  // Vitest 3 shows no frame after .resolves or .rejects, not even for its own matchers.
  const framed = marks.filter(
    ({ line }) => !['vitest3', 'oldest-vitest'].includes(host.name) || !/\.(resolves|rejects)\./.test(line),
  )
  assert.deepEqual(frames, framed.map(({ frame }) => frame).sort(), output)
  const messages = output.replace(/^ *>? *\d+ ?\|.*$/gm, '')
  for (const { text } of marks) assert.ok(messages.includes(text), `no failure says "${text}":\n${output}`)
  assert.doesNotMatch(messages, /unhandled|did not exit|does not know this version/i)
  const statusFor = (title) =>
    title.startsWith('passes') ? 'passed' : title.startsWith('fails') ? 'failed' : undefined
  const wrong = tests.filter(({ title, status }) => (statusFor(title) ?? status) !== status)
  assert.deepEqual(wrong, [], output)
}
