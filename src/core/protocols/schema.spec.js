import { type } from 'arktype'
import { conformTo, optional } from 'nimble-matchers'
import * as v from 'valibot'
import { z } from 'zod'
import { asyncStatusOf, INVALID, MATCH, MISMATCH, pathsOf, statusOf, throwing, verdicts } from '#support'

describe.each([
  ['zod', z.object({ name: z.string(), tags: z.array(z.string()) }), z.null()],
  ['valibot', v.object({ name: v.string(), tags: v.array(v.string()) }), v.null()],
  ['arktype', type({ name: 'string', tags: 'string[]' }), type('null')],
])('%s', (vendor, Dog, Null) => {
  const rex = { name: 'Rex', tags: ['good'] }
  verdicts([
    ['valid data', rex, conformTo(Dog), MATCH],
    ['faulty data', { ...rex, name: 1 }, conformTo(Dog), MISMATCH, `conform to the ${vendor} schema`],
    ['nil that it refuses', null, conformTo(Dog), MISMATCH],
    ['nil that it accepts', null, conformTo(Null), MATCH],
    ['a member', { pet: rex }, conformTo({ pet: Dog, other: optional(Dog) }), MATCH],
  ])

  it('gives the path of each issue', () => {
    expect(pathsOf({ pet: { name: 1, tags: ['a', 2] } }, conformTo({ pet: Dog }))).toEqual([
      ['pet', 'name'],
      ['pet', 'tags', 1],
    ])
  })
})

const schema = (validate) => conformTo({ '~standard': { version: 1, vendor: 'test', validate } })

verdicts([
  ['an async Zod schema', 'a', conformTo(z.string().refine(async () => true)), INVALID, 'async'],
  [
    'an async Valibot schema',
    'a',
    conformTo(
      v.pipeAsync(
        v.string(),
        v.checkAsync(async () => true),
      ),
    ),
    INVALID,
    'async',
  ],
  ['a schema that rejects', 'a', schema(() => Promise.reject(new Error('late'))), INVALID],
  ['a schema that throws', 'a', schema(throwing(new Error('boom'))), INVALID, "the schema threw Error('boom')"],
  ['a schema with no result', 'a', schema(() => true), INVALID],
  ['an empty list of issues', 'a', schema(() => ({ issues: [] })), MISMATCH],
  ['an issue with no path', 'a', schema(() => ({ issues: [{ message: 'too short' }] })), MISMATCH, 'too short'],
])

/** Has a vendor's own methods beside a standard interface that answers too late. */
const ofVendor = (vendor, methods) =>
  conformTo({ ...methods, '~standard': { version: 1, vendor, validate: async () => ({}) } })
const refusal = Object.assign(new Error('too short'), { name: 'ValidationError', path: 'name', inner: [] })

verdicts([
  ['a refusal by Yup', 'a', ofVendor('yup', { validateSync: throwing(refusal) }), MISMATCH, 'too short'],
  ['a Zod check that throws', 'a', conformTo(z.string().refine(throwing(new Error('boom')))), INVALID, 'boom'],
  ["another vendor's safeParse", 'a', ofVendor('other', { safeParse: () => ({ success: false }) }), INVALID],
])

it("gives the path of Yup's refusal, and takes no other error for one", () => {
  const yup = (error) => ofVendor('yup', { validateSync: throwing(error) })
  expect(pathsOf('a', yup(refusal))).toEqual([['name']])
  expect(statusOf('a', yup(Object.assign(new Error('boom'), { inner: [] })))).toBe(INVALID)
})

it.each([
  ['a Zod schema with no methods of its own', 'zod', {}],
  ["another library's methods of the same names", 'other', { safeParse: () => ({}), safeParseAsync: async () => ({}) }],
])('goes by the standard interface for %s', (_title, vendor, methods) => {
  const schema = { '~standard': { vendor, validate: () => ({ issues: [{ message: 'no' }] }) }, ...methods }
  expect(statusOf(1, conformTo(schema))).toBe(MISMATCH)
})

it("waits for Yup's own async validation", async () => {
  const standard = {
    version: 1,
    vendor: 'yup',
    validate: async (n) => (n === 1 ? { value: n } : { issues: [{ message: 'no' }] }),
  }
  const schema = conformTo({ '~standard': standard, validateSync: throwing(new Error('unused')) })
  expect([await asyncStatusOf(1, schema), await asyncStatusOf(2, schema)]).toEqual([MATCH, MISMATCH])
})
