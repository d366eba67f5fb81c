import { testRule } from '../../../test-support/lint-tester.mjs'

const fixed = (code, output, rest) => ({ code, output, ...rest })
const suggested = (messageId, code, output) => ({
  code,
  errors: [{ messageId }],
  suggestion: { messageId: 'rewrite', output },
})

/** For the cases that are about what stands around an assertion. */
const WEAK = '(pet instanceof Dog).toBe(true)'
const STRONG = '(pet).toBeKindOf(Dog)'
const fixedIn = (around) => fixed(around(WEAK), around(STRONG))
const otherExpect = (around) => suggested('otherExpect', around(WEAK), around(STRONG))

const assertions = {
  right: [
    'expect(pet).toBe(true)',
    'expect().toBe(true)',
    'expect(...values).toBe(true)',
    'expect.toBe(true)',
    'expect(pet instanceof Dog).toBe()',
    'expect(pet instanceof Dog).toBe(isDog)',
    'expect(pet instanceof Dog).toBe(1)',
    "expect(pet instanceof Dog).toBe(true, 'a dog')",
    'expect(pet instanceof Dog).toBeDefined()',
    'expect(pet instanceof Dog).resolves.toBe(true)',
    'expect(pet instanceof Dog).not.not.toBe(true)',
    'expect(pet instanceof Dog).toBe(true).toBeTruthy()',
    "expect(pet instanceof Dog)['toBe'](true)",
    'expect(pet instanceof Dog)?.toBe(true)',
    '(expect(pet instanceof Dog).not).toBe(false)',
    'expect.poll(pet instanceof Dog).toBe(true)',
    'const assertion = expect(pet instanceof Dog); assertion.toBe(true)',
    `other${WEAK}`,
    { code: `expect<boolean>${WEAK}`, hasTypes: true },
  ],
  wrong: [
    ...['toEqual(true)', 'toStrictEqual(true)', 'toBeTruthy()', 'not.toBe(false)', 'not.toBeFalsy()'].map((ending) =>
      fixed(`expect(pet instanceof Dog).${ending}`, `expect${STRONG}`),
    ),
    fixedIn((rest) => `expect.soft${rest}`),
    fixedIn((rest) => `it('a', ({ expect: check }) => check${rest})`),
    fixedIn((rest) => `it('a', (context) => context.expect${rest})`),
    fixedIn((rest) => `import { expect as check } from 'vitest'; check${rest}`),
    fixedIn((rest) => `const { expect } = require('@jest/globals'); expect${rest}`),
    otherExpect((rest) => `import { expect } from '@playwright/test'; expect${rest}`),
    otherExpect((rest) => `import { expect } from './fixtures'; expect.soft${rest}`),
    otherExpect((rest) => `function expect() {}; expect${rest}`),
    otherExpect((rest) => `const expect = makeExpect(); expect${rest}`),
    fixed("expect(pet instanceof Dog, 'a dog').toBe(true)", "expect(pet, 'a dog').toBeKindOf(Dog)"),
    fixed('expect((a, b) instanceof (Dog)).toBe((true))', 'expect((a, b)).toBeKindOf((Dog))'),
    fixed('expect(Array.isArray((a, b),)).toBe(true,)', 'expect((a, b)).toBeKindOf(Array)'),
    fixed(
      'async () => expect(await adopt() instanceof Dog).toBe(true)',
      'async () => expect(await adopt()).toBeKindOf(Dog)',
    ),
    fixed(
      'expect(/* é😀 */ adopt(/* b */) /* c */ instanceof Dog /* d */) // e\n  .not /* f */ .toBe(\n  // g\n  false)',
      'expect(/* é😀 */ adopt(/* b */) /* d */) // e\n  .toBeKindOf(/* c */ /* f */ // g\n  Dog)',
    ),
    fixed('expect((pet as Pet)! instanceof Dog).toBe(true)', 'expect((pet as Pet)!).toBeKindOf(Dog)', {
      hasTypes: true,
    }),
  ],
}

const typeChecks = {
  right: [
    "expect(typeof id).toBe('object')",
    "expect(typeof id).not.toBe('undefined')",
    "expect(typeof id).toBe('constructor')",
    'expect(typeof id).toBe(type)',
    'expect(typeof id).toBeTruthy()',
    "expect(id === 'string').toBe(true)",
    "expect(typeof id === 'string').toBe('string')",
    "import { String } from 'effect'; expect(typeof id).toBe('string')",
    "import { Array } from 'effect'; expect(Array.isArray(rows)).toBe(true)",
    'expect(Array.isArray()).toBe(true)',
    'expect(Array.isArray(...lists)).toBe(true)',
  ],
  wrong: [
    fixed('expect(pet instanceof kennel.Dog).toBe(true)', 'expect(pet).toBeKindOf(kennel.Dog)'),
    ...['String', 'Number', 'Boolean', 'BigInt', 'Symbol', 'Function'].map((type) =>
      fixed(`expect(typeof id).toBe('${type.toLowerCase()}')`, `expect(id).toBeKindOf(${type})`),
    ),
    fixed("expect(typeof id === 'string').toBe(true)", 'expect(id).toBeKindOf(String)'),
    fixed("expect(typeof id != 'string').toBeFalsy()", 'expect(id).toBeKindOf(String)'),
    fixed('expect(Array.isArray(rows)).toBe(true)', 'expect(rows).toBeKindOf(Array)'),
    suggested('nil', 'expect(pet instanceof Dog).toBe(false)', 'expect(pet).not.toBeKindOf(Dog)'),
    suggested('nil', "expect(typeof id).not.toBe('string')", 'expect(id).not.toBeKindOf(String)'),
    suggested('nil', "expect(typeof id !== 'string').toBe(true)", 'expect(id).not.toBeKindOf(String)'),
    suggested('nil', 'expect(Array.isArray(rows)).not.toBeTruthy()', 'expect(rows).not.toBeKindOf(Array)'),
    suggested('optionalChain', "expect(typeof user?.id).toBe('string')", 'expect(user?.id).toBeKindOf(String)'),
    suggested('notClass', 'expect(run instanceof generate).toBe(true)', 'expect(run).toBeKindOf(generate)'),
    suggested('notClass', `const Dog = Pet.bind(null); expect${WEAK}`, `const Dog = Pet.bind(null); expect${STRONG}`),
    suggested('notClass', `const Dog = { ...checks }; expect${WEAK}`, `const Dog = { ...checks }; expect${STRONG}`),
  ],
}

const affixes = {
  right: [
    "expect(url.startsWith('/a', 1)).toBe(true)",
    'expect(url.startsWith()).toBe(true)',
    'expect(url.startsWith(...prefixes)).toBe(true)',
    "expect(url.startsWith('/a')).toBe(isLocal)",
    "expect(startsWith('/a')).toBe(true)",
    "const url = new String('/a'); expect(url.startsWith('/a')).toBe(true)",
    "class Path extends Base { check() { expect(super.startsWith('/a')).toBe(true) } }",
  ],
  wrong: [
    fixed("expect(url.startsWith('/a')).toBe(false)", "expect(url).not.toStartWith('/a')"),
    fixed("expect(link.url.endsWith('/' + id)).toBe(true)", "expect(link.url).toEndWith('/' + id)"),
    fixed('expect(url.endsWith(String(id))).not.toBeTruthy()', 'expect(url).not.toEndWith(String(id))'),
    fixed('const end = `/a`; expect(url.endsWith(end)).toBe(true)', 'const end = `/a`; expect(url).toEndWith(end)'),
    suggested('notString', 'expect(url.endsWith(user.id)).toBe(true)', 'expect(url).toEndWith(user.id)'),
    suggested('notString', 'expect(url.endsWith(id + 1)).toBe(true)', 'expect(url).toEndWith(id + 1)'),
    suggested('optionalChain', "expect(url?.startsWith('/a')).toBeFalsy()", "expect(url).not.toStartWith('/a')"),
    suggested('optionalChain', "expect(link?.url.endsWith('/a')).toBe(true)", "expect(link?.url).toEndWith('/a')"),
  ],
}

const TEST = '(row) => row.id === 1'
const every = (callback) => [`expect(rows.every(${callback})).toBe(true)`, `expect(rows).toAllPass(${callback})`]
const SOME = `toContainElementSatisfying(${TEST})`

const searches = {
  right: [
    ...[
      '(row, index) => row.id === index',
      '(...given) => given[1] < 5',
      'function () { return arguments[1] < 5 }',
      'async (row) => row.id === 1',
      'function* (row) { return row.id === 1 }',
      `${TEST}, owner`,
      'importedTest',
      '',
    ].map((callback) => every(callback)[0]),
    `function isAt(row, index) { return row.id === index }; ${every('isAt')[0]}`,
    `function check(test) { ${every('test')[0]} }`,
    "expect(wrapper.find('.row')).toBeDefined()",
    `expect(rows.find(${TEST})).toBe(true)`,
    `expect(rows.some(${TEST})).toBeDefined()`,
    `expect([1, , 2].every(${TEST})).toBe(true)`,
    `const rows = new Array(3); ${every(TEST)[0]}`,
    `async () => expect(await readable.some(${TEST})).toBe(true)`,
    { code: `expect(rows.find<Row>(${TEST})).toBeDefined()`, hasTypes: true },
  ],
  wrong: [
    ...[
      TEST,
      '({ id }) => id > 0 && !isLate(id)',
      "(row) => (row.isOpen ? row.tags.includes('a') : true)",
      '(row) => row.owner?.id === 1 || Number.isInteger(row.id)',
      'function (row) { const { id } = row; return ids.has(id) }',
      '(row) => row.id === next++',
    ].map((callback) => fixed(...every(callback))),
    fixed(...every('(row: Row): row is Paid => row.isPaid === true'), { hasTypes: true }),
    fixed(`expect(rows.every(${TEST})).toBe(false)`, `expect(rows).not.toAllPass(${TEST})`),
    fixed(`expect(rows.some(${TEST})).toBe(true)`, `expect(rows).${SOME}`),
    fixed(`expect(rows.some(${TEST})).toBeFalsy()`, `expect(rows).not.${SOME}`),
    fixed(`expect(rows.find(${TEST})).toBeDefined()`, `expect(rows).${SOME}`),
    fixed(`expect(rows.find(${TEST})).toBeTruthy()`, `expect(rows).${SOME}`),
    fixed(`expect(rows.find(${TEST})).not.toBeUndefined()`, `expect(rows).${SOME}`),
    fixed(`expect(rows.find(${TEST})).toBeUndefined()`, `expect(rows).not.${SOME}`),
    fixed(`async () => expect((await load()).some(${TEST})).toBe(true)`, `async () => expect((await load())).${SOME}`),
    ...[
      '(row) => row.name',
      "(row) => row.tags?.includes('a')",
      '(row) => row.name && row.id === 1',
      '(row) => isPaid(row)',
      '(row) => { if (row.id) return row.id; return false }',
      '(row) => { return }',
      '(row) => {}',
    ].map((callback) => suggested('notBoolean', ...every(callback))),
    suggested('namedCallback', ...every('test').map((code) => `const test = ${TEST}; ${code}`)),
    suggested('namedCallback', ...every('test').map((code) => `function test(row) {}; ${code}`)),
    suggested(
      'sideEffect',
      'expect(ids.every((id) => id === n++)).toBe(false)',
      'expect(ids).not.toAllPass((id) => id === n++)',
    ),
    suggested('falsyItem', `expect(rows.find(${TEST})).toBeFalsy()`, `expect(rows).not.${SOME}`),
    suggested('optionalChain', `expect(rows?.some(${TEST})).toBeFalsy()`, `expect(rows).not.${SOME}`),
  ],
}

const sorted = (list, expected, before = '') => [
  `${before}expect(${list}.sort()).toEqual(${expected})`,
  `${before}expect(${list}).toContainExactlyInAnyOrder(${expected})`,
]

const sortedLists = {
  right: [
    'expect([...ids].sort((a, b) => a - b)).toEqual([1, 2])',
    "expect(Object.keys(env).sort()).not.toEqual(['B', 'A'])",
    "expect(Object.keys(env).sort()).toBe(['A'])",
    'expect(Object.keys(env).sort()).toBeDefined()',
    "expect(Object.keys(env).sort()).toEqual(expect.arrayContaining(['A']))",
    'expect(Object.keys(env).sort()).toEqual(imported)',
  ],
  wrong: [
    fixed(...sorted('Object.keys(env)', "['A', 'B']")),
    fixed(...sorted('Object.keys(env)', 'Object.keys(other).sort()')),
    fixed(...sorted('[...ids]', '[2, 1].sort()')),
    fixed(...sorted('rows.map((row) => row.name)', 'names', "const names = ['a', 'b']; ")),
    fixed('expect(ids.toSorted()).toStrictEqual([1, 2])', 'expect(ids).toContainExactlyInAnyOrder([1, 2])'),
    suggested('sortedInPlace', ...sorted('names', "['a']")),
    suggested('sortedInPlace', ...sorted('names', "['a']", 'const names = [...all]; ')),
    suggested('sortedInPlace', ...sorted('store.names()', "['a']")),
    suggested('objectItems', ...sorted('[...rows]', '[{ id: 1 }, { id: 2 }]')),
    suggested('objectItems', ...sorted('[...rows]', 'seen', 'const seen = []; ')),
  ],
}

const groups = [assertions, typeChecks, affixes, searches, sortedLists]

await testRule('prefer-matcher', 'prefer', {
  right: groups.flatMap(({ right }) => right),
  wrong: groups.flatMap(({ wrong }) => wrong),
})
