import fc from 'fast-check'
import { anything, beGreaterThan, haveProperties, matchJson } from 'nimble-matchers'
import { badArguments, factsOf, INVALID, MATCH, MISMATCH, pathsOf, verdicts } from '#support'

const bytes = (text) => new TextEncoder().encode(text)
const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth)

verdicts([
  ['keys in another order', '{"b": [2], "a": 1}', matchJson({ a: 1, b: [2] }), MATCH],
  ['a matcher inside', '{"a": [5]}', matchJson({ a: [beGreaterThan(1)] }), MATCH],
  ['a matcher for the whole', '{"a": 1, "b": 2}', matchJson(haveProperties({ a: 1 })), MATCH],
  ['a further key', '{"a": 1, "b": 2}', matchJson({ a: 1 }), MISMATCH, '.b: not expected, got 2'],
  ['null', 'null', matchJson(null), MATCH],
  ['a string against a number', '"1"', matchJson(1), MISMATCH, "expected 1, got '1'"],
  ['bytes', bytes('{"é": 1}'), matchJson({ é: 1 }), MATCH],
  ['bytes with a byte order mark', bytes('\ufeff[1]'), matchJson([1]), MATCH],
  ['an ArrayBuffer', bytes('[1]').buffer, matchJson([1]), MATCH],
  ['a part of a buffer', bytes('x[1]x').subarray(1, 4), matchJson([1]), MATCH],
  ['bytes that are not UTF-8', Uint8Array.of(34, 255, 34), matchJson(anything()), INVALID, 'not UTF-8'],
  ['a parsed value', { a: 1 }, matchJson({ a: 1 }), INVALID, 'parsed already'],
  ['a Response', new Response('1'), matchJson(1), INVALID, 'matchResponse'],
  ['nesting at the limit', nested(1000), matchJson(anything()), MATCH],
  ['nesting past the limit', nested(100_000), matchJson([]), INVALID, 'Limit of 1,000 levels'],
])

it('leads its paths into the parsed value', () =>
  expect(
    pathsOf({ body: '{"rows": [{"id": 1}]}' }, haveProperties({ body: matchJson({ rows: [{ id: 2 }] }) })),
  ).toEqual([['body', 'rows', 0, 'id']]))

it.each([
  ['', 'it is empty'],
  ['<html>', "line 1, column 1 has '<' where a value belongs"],
  ['{\n  "a": 1,\n}', "line 3, column 1 has '}' where a key in double quotes belongs"],
  ['{"a" 1}', "column 6 has '1' where ':' belongs"],
  ['[1 2]', "column 4 has '2' where ',' or ']' belongs"],
  ['["a\\q"]', 'column 4 has'],
  ['{"a": [1, {"b": "c', 'it ends where a closing quote belongs'],
  ['{}\n{}', "line 2, column 1 has '{' where the end of the text belongs"],
])('shows where %j stops being JSON', (text, reason) =>
  expect(factsOf(text, matchJson(anything())).Invalid).toContain(reason),
)

it('finds a stray character after any JSON', () =>
  fc.assert(
    fc.property(fc.json(), (json) => {
      expect(factsOf(`${json} ?`, matchJson(anything())).Invalid).toContain(
        `column ${(json.length + 2).toLocaleString('en')} has '?'`,
      )
    }),
    { seed: 3, numRuns: 200 },
  ))

badArguments([[() => matchJson(undefined), 'JSON cannot hold']])
