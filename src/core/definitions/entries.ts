import { MATCH, type Outcome, partsOf, phraseOf, reasonOf } from '../../outcome/outcome'
import { mismatch } from '../../outcome/verdict'
import { print } from '../../print/print'
import { listFewDifferences } from '../../report/differences'
import { freeze, isArray, stringKeys } from '../../runtime/intrinsics'
import { isNil, isPlainObject, OPTIONAL } from '../../values/guards'
import { isError } from '../../values/kinds'
import { aCondition, inContext, maybe, oneOrMore, options, type Reader, readArguments, reject } from '../arguments'
import { ARGUMENT, brandOf, PROTOCOL } from '../brands'
import { type Check, verdictOn } from '../check'
import { uncalledAdvice } from '../nesting'
import type { Optional } from '../protocols/member-types'
import { memberCheck } from '../protocols/protocol-checks'
import type { ArgumentEntry, ArgumentKind } from './entry-types'

// Turns the entries of a definition's `args` into readers. An entry describes one argument, as `String` or
// `arg.condition` does. A reader is a function that throws if the argument is bad, and otherwise returns it unchanged.

/** The reader of one of the entries that `arg` makes. */
const readerIn = (entry: unknown): Reader<unknown> | undefined => brandOf(entry, ARGUMENT)

const keeping =
  (reader: Reader<unknown>): Reader<unknown> =>
  (value) => {
    reader(value)
    return value
  }

/**
 * Makes an entry of `args`, such as `arg.condition`. It is also marked as a protocol, so that it can stand inside
 * `optional(…)`, `listOf(…)` or an object that describes properties.
 */
function entryOf(argumentKind: ArgumentKind['argumentKind'], reader: Reader<unknown>): ArgumentKind<never> {
  const label = (): string => `arg.${argumentKind}`
  const check: Check = {
    test(value) {
      try {
        reader(value)
        return MATCH
      } catch (thrown) {
        return mismatch(isError(thrown) ? thrown.message : print(thrown))
      }
    },
    phrase: () => `fit ${label()}`,
    label,
    listsNoMembers: true,
  }
  return freeze(
    Object.defineProperties({ argumentKind }, { [ARGUMENT]: { value: reader }, [PROTOCOL]: { value: check } }),
  )
}

function rejectUnfit(check: Check, value: unknown, outcome: Outcome): never {
  const advice = uncalledAdvice(value)
  if (advice) throw new TypeError(advice)
  const phrase = phraseOf(check)
  const reason = partsOf(outcome).length > 0 ? listFewDifferences(outcome) : reasonOf(outcome)
  const requirement = /^be an? /.test(phrase) ? phrase.slice('be '.length) : `an argument that is to ${phrase}`
  return reject(requirement, value, reason.replaceAll('\n', '; '))
}

function memberReader(member: unknown): Reader<unknown> {
  const check = memberCheck(member)
  return (value) => {
    const outcome = verdictOn(check, value)
    return outcome.status === 'match' ? value : rejectUnfit(check, value, outcome)
  }
}

const isConditionEntry = (entry: unknown): boolean =>
  readerIn(entry) !== undefined && (entry as ArgumentKind).argumentKind === 'condition'

function readerFor(entry: unknown): Reader<unknown> {
  if (!brandOf(entry, OPTIONAL)) return readerIn(entry) ?? memberReader(entry)
  const inner = (entry as Optional).optional
  const reader = innerReaderFor(inner)
  // An explicit `undefined` as a condition is nearly always a typo, so the reader refuses it. If it counted as an
  // argument that was left out, the matcher would check nothing.
  return maybe(isConditionEntry(inner) ? reader : (value) => (isNil(value) ? value : reader(value)))
}

function innerReaderFor(entry: unknown): Reader<unknown> {
  const reader = readerFor(entry)
  if (reader.arity === 'rest') throw new TypeError('arg.rest can only be the last entry of args')
  return reader
}

/** The readers for a definition's `args`. Throws if an entry is bad. */
export function readersFor(entries: unknown): Reader<unknown>[] {
  if (!isArray(entries)) reject('a list as args, with one entry for each argument', entries)
  return Array.from(entries, (entry, index) =>
    inContext(`args[${index}]`, () => (index === entries.length - 1 ? readerFor : innerReaderFor)(entry)),
  )
}

/** Makes the readers for a definition's `args` at once, so that a bad entry throws when the matcher is defined. */
export const checkedEntries = (entries: unknown): object[] =>
  readersFor(entries).map((reader) => ({ [ARGUMENT]: reader }))

function optionsEntry(...args: unknown[]): ArgumentKind<never> {
  const someEntries = (entries: unknown): Record<string, Reader<unknown>> => {
    if (!isPlainObject(entries) || stringKeys(entries).length === 0)
      reject('an object with an entry for each option', entries)
    return Object.fromEntries(
      stringKeys(entries).map((key) => [key, inContext(key, () => innerReaderFor(entries[key]))]),
    )
  }
  const [readers] = readArguments('arg.options', [someEntries], args, optionsEntry)
  return entryOf('options', maybe(keeping(options(readers))))
}

function restEntry(...args: unknown[]): ArgumentKind<never> {
  const [reader] = readArguments('arg.rest', [innerReaderFor], args, restEntry)
  return entryOf('rest', Object.assign(oneOrMore(reader), { mayBeEmpty: reader.arity === 'optional' }))
}

/**
 * For the `args` of your own matcher. `arg.condition` describes an argument that is a matcher, a function or a value.
 * `arg.options(…)` describes an options object, and `arg.rest(…)` one or more arguments at the end.
 */
export const arg: {
  /** A matcher, a predicate or a plain value, to hand to `part` and `phrase`. */
  readonly condition: ArgumentKind
  /** An options object. It and each of its keys may be left out, and an unknown key is a bad argument. */
  options<const Entries extends { readonly [key: string]: ArgumentEntry }>(
    entries: Entries,
  ): ArgumentKind<{ options: Entries }>
  /** One or more arguments of that entry, at the end. With `optional(entry)` there may be none. */
  rest<const Entry extends ArgumentEntry>(entry: Entry): ArgumentKind<{ rest: Entry }>
} = freeze({ condition: entryOf('condition', keeping(aCondition)), options: optionsEntry, rest: restEntry })

/** The entry for an argument that `prepare` checks as it converts it. A user writes `anything()`. */
export const anyValue: ArgumentKind = entryOf('condition', (value) => value)
