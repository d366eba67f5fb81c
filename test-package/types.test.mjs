import assert from 'node:assert/strict'
import { join } from 'node:path'
import { it } from 'node:test'
import ts from 'typescript'
import { hosts } from './support/hosts.mjs'
import { compile, FLAVOURS } from './support/types.mjs'

/** These compile only while at most one method of each pair is generic, so they are not tried with the strict entry. */
const BY_NAME = `import { expect } from './runner.js'
const error = new Error('no')
for (const name of ['toMatchDeeply', 'toEqual'] as const) expect([1])[name]([1])
for (const name of ['toMatchError', 'toMeet'] as const) expect(error)[name](error)
for (const name of ['toBeKindOf', 'toMatchError'] as const) expect(error)[name](Error)
for (const name of ['toHaveKey', 'toStartWith'] as const) expect('a')[name]('a')
`

for (const host of hosts) {
  for (const flavour of FLAVOURS[host.runner]) {
    it(`${host.name} compiles a consumer of ${flavour.name}`, () => compile(host, flavour))
    it(`${host.name} calls one of several methods by its name, with ${flavour.name}`, () =>
      compile(host, flavour, { fixtures: [], files: { 'by-name.ts': BY_NAME } }))
  }
}

// `Untyped` is for tests that were written against jest-extended's types, which have `any` in the same places.
it('ships no any but for Untyped', () => {
  const files = ts.sys.readDirectory(join(hosts[0].modules, 'nimble-matchers/types'), ['.ts', '.mts'])
  const hasAny = (node) =>
    node.kind === ts.SyntaxKind.AnyKeyword || (node.name?.text !== 'Untyped' && ts.forEachChild(node, hasAny))
  assert.ok(files.some((file) => file.endsWith('generated/api.d.ts')))
  assert.deepEqual(
    files.filter((file) => hasAny(ts.createSourceFile(file, ts.sys.readFile(file), ts.ScriptTarget.Latest))),
    [],
  )
})
