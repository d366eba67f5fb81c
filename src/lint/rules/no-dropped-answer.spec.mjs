import { testRule } from '../../../test-support/lint-tester.mjs'

const evaluation = (code) => ({ code, errors: [{ messageId: 'evaluation' }] })

await testRule('no-dropped-answer', 'answer', {
  right: [
    "const match = (n) => n > 5 || mismatch('small')",
    "const match = (p) => p.isOn && part('x', p.x, 1)",
    "const match = (p) => (p.isOn && part('x', p.x, 1)) || mismatch('off')",
    "const match = (p) => (p.isOn ? part('x', p.x, 1) : false) || mismatch('off')",
    "const match = (p) => allParts([part('x', p.x, 1), part('y', p.y, 2)])",
    'const match = (list) => allParts(list.map((item, index) => part(index, item, 1)))',
    "if (evaluate(1, 1).status === 'match') go()",
    "let answer = mismatch('a'); answer = false; if (answer) go()",
    "import { part } from './parts'; if (part(1)) go()",
    'const a = b, b = a; a() && b()',
  ],
  wrong: [
    "const match = (p) => part('x', p.x, 1) || part('y', p.y, 2)",
    "const match = (p) => part('x', p.x, 1) && part('y', p.y, 2)",
    "const match = (p) => p.isOn && part('x', p.x, 1) && p.y > 0",
    "const match = (n) => (n > 5 || mismatch('small')) && n < 9",
    "const match = (n) => n > 5 || mismatch('small') || n < 0",
    'const match = (n) => !part([], n, 1)',
    'const match = (n) => (part([], n, 1) ? 1 : 2)',
    'while (isOn && part([], 1, 1)) go()',
    'const match = (list) => list.every((item) => part([], item, 1))',
    'const match = (list) => list.filter(function (item) { return part([], item, 1) })',
    'const answer = part([], 1, 1); if (answer) go()',
    "import { anyPart as some } from 'nimble-matchers'; Boolean(some([]))",
    { code: 'const match = (n: number) => (part([], n, 1) as unknown) && n > 0', hasTypes: true },
    evaluation('if (evaluate(1, 1)) go()'),
    evaluation('expect(evaluate(1, 2)).toBeTruthy()'),
    evaluation('async function own() { const result = await evaluateAsync(1, 1); return result && other }'),
  ],
})
