// The slips in a call of a user's method, read from the type of the function in `CustomMatchers`.

import type { AsyncMatcher, ItemOf, Matcher } from '../generated/api.js'
import type { UsersSubjectSlip } from './subjects.js'
import type { ValueSlip } from './values.js'

/**
 * A matcher that proves no type may come from a function such as `() => contain(2)`, `() => resolveTo(2)` or
 * `() => not(/a/)`. Its type then names the argument instead of the subject. So whatever that may have been is accepted.
 */
type Candidates<Subject, IsAsync> =
  | Subject
  | (Subject extends Iterable<unknown> ? ItemOf<Subject> : never)
  | (Subject extends string ? RegExp : never)
  | (IsAsync extends true ? Awaited<Subject> : never)

type JudgingSlip<Subject, Judges, Proves, Name extends string, IsAsync> = UsersSubjectSlip<
  unknown extends Proves ? Candidates<Subject, IsAsync> : Subject,
  Judges,
  Name
>

type ResultSlip<Subject, Result, Name extends string> = [Result] extends [AsyncMatcher<infer Judges, infer Proves>]
  ? JudgingSlip<Subject, Judges, Proves, Name, true>
  : [Result] extends [Matcher<infer Judges, infer Proves>]
    ? JudgingSlip<Subject, Judges, Proves, Name, false>
    : never

/** A parameter of the type `Condition<Line>` or `Expected<Line>` is a union, of which `Matcher<Line>` is a member. */
type HeldAgainst<Parameter> = Parameter extends Matcher<infer Subject> ? Subject : never

type ConditionsSlip<Args extends unknown[], Given> = Given extends readonly unknown[]
  ? {
      [Index in keyof Given]: ValueSlip<
        HeldAgainst<Args[Index extends keyof Args ? Index : number]>,
        Given[Index],
        'the argument'
      >
    }[number]
  : never

export type CustomSlip<Subject, Factory, Name extends string, Given> = Factory extends (
  ...args: infer Args
) => infer Result
  ? ResultSlip<Subject, Result, Name> | ConditionsSlip<Args, Given>
  : never
