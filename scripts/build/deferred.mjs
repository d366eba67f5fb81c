// Jest compiles a set-up file again for every test file, and compiling the matchers is most of their load time. So the
// Jest entry carries them as text, and compiles that when a test first uses one. A late `require` would be simpler, but
// it fails under a mocked file system, and in Jest 30 once any concurrent test has finished.
import { bundle, virtual } from './bundle.mjs'

/** The plugin that stands in for src/deferred/load.ts. */
export async function deferredParts(coreFile) {
  const [{ code }] = await bundle('src/deferred/parts.ts', { format: 'cjs', minify: true })
  const parts = {}
  new Function('exports', code)(parts)
  // Jest leaves frames in node_modules out of its code frames.
  const text = `${code}\n//# sourceURL=/node_modules/nimble-matchers/dist/deferred-parts.cjs`
  return virtual(
    './deferred/load',
    `import { sep } from 'node:path'
export const METHOD_NAMES = ${JSON.stringify(Object.keys(parts.allMethods()))}
// A test file that imports matcher values has compiled the parts already.
const imported = () => require.cache[__dirname + sep + '${coreFile}']?.exports
let parts
export function loadParts() {
  parts ??= imported()
  if (!parts?.allMethods) {
    const compiled = {}
    new Function('exports', ${JSON.stringify(text)})(compiled)
    parts = compiled
  }
  return parts
}`,
  )
}
