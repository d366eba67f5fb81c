import { conformTo, listOf, optional } from 'nimble-matchers'
import { badArguments, INVALID, MATCH, MISMATCH, verdicts } from '#support'

const withTags = conformTo({ tags: listOf(String) })

verdicts([
  ['items of the member', { tags: ['a'] }, withTags, MATCH],
  ['no items', { tags: [] }, withTags, MATCH],
  ['another item', { tags: ['a', 1] }, withTags, MISMATCH, '.tags[1]: expected to be a kind of String'],
  ['a Set', { tags: new Set(['a']) }, withTags, MISMATCH],
  ['a missing list', {}, withTags, MISMATCH, 'missing, expected to be a list of String'],
  ['an optional list', {}, conformTo({ tags: optional(listOf(String)) }), MATCH],
  ['nested members', [[{ id: 1 }, { id: null }]], listOf(listOf({ id: Number })), MISMATCH, '[0][1].id'],
  ['optional items', [1, null], listOf(optional(Number)), MATCH],
  ['no array, outside a protocol', 'a', listOf(String), INVALID],
])

badArguments([[() => listOf(undefined), 'a class, matcher, literal, protocol or schema']])
