import type { Match, Verdict } from '../../outcome/verdict'
import type { AsymmetricMatcher } from '../../values/guards'
import type { Answer, IfGeneric, Known, Proving } from '../matcher-types'
import type { Member, MemberFor, Optional } from '../protocols/member-types'

/** The compiler checks annotated parts before it has read the arguments from `match`, and all parts fit these. */
export type Unread = never

/** The arguments of a matcher, which are those of its `match` after the subject. */
export type ArgumentsOf<Args extends unknown[]> = [Args] extends [Unread] ? [] : Args

/** What the caller gives: the parameters of `prepare` if there is one, and else the arguments of `match`. */
export type GivenOr<Given extends unknown[], Args extends unknown[]> = [Given] extends [Unread] ? Args : Given

/** What `arg.condition`, `arg.options` and `arg.rest` give. */
export interface ArgumentKind {
  readonly argumentKind: 'condition' | 'options' | 'rest'
}

/** What may describe an argument of any type. */
export type ArgumentEntry = Member | ArgumentKind

/** What may describe an argument of that type. */
type EntryFor<Value> = MemberFor<Value> | ArgumentKind | Optional<ArgumentKind>

type EntriesFor<Args extends unknown[]> = [Args] extends [Unread]
  ? readonly ArgumentEntry[]
  : number extends Args['length']
    ? readonly ArgumentEntry[]
    : { readonly [Index in keyof Args]-?: EntryFor<Args[Index]> }

/** The parts of a matcher. `Actual` is what the prerequisite lets through, and `Proven` what it proves. */
export interface MatcherDefinition<
  Actual,
  Args extends unknown[],
  Proven = unknown,
  Result = Answer,
  Given extends unknown[] = Unread,
> {
  /** The matcher prints as a call of this name, and errors about its arguments open with it. */
  name?: string
  /** One entry for each argument that the caller gives. Left out, the arguments are not checked. */
  args?: NoInfer<EntriesFor<GivenOr<Given, Args>>> | IfGeneric<NoInfer<GivenOr<Given, Args>>, readonly ArgumentEntry[]>
  /** Turns the arguments as given into those that the other parts get. It runs once, and a throw is a bad argument. */
  prepare?: (...given: Given) => readonly [...Args]
  /** Whether the subject can be judged at all: a matcher or a function. Left out, it is "not nil". */
  prerequisite?:
    | (AsymmetricMatcher & Proving<Actual> & Proving<Proven>)
    | ((actual: unknown, ...args: Known<Args>) => actual is Actual)
    | ((actual: unknown, ...args: Known<Args>) => actual is Proven)
    | ((actual: unknown, ...args: Known<Args>) => boolean | Verdict | Match)
  match: (actual: Actual, ...args: Args) => Result
  /** One verb phrase, such as `'be even'`. The plain, negated and nested wording all come from it. */
  message: string | ((...args: Known<Args>) => string)
  /** Replaces the wording of a mismatch. */
  failureMessage?: (actual: NoInfer<Actual>, ...args: Known<Args>) => string
  /** Replaces the wording of a match under `.not`. */
  negatedFailureMessage?: (actual: NoInfer<Actual>, ...args: Known<Args>) => string
}

/** A definition whose prerequisite proves less than `match` takes, as it must when `match` has type parameters. */
export interface GenericDefinition<Proven, Actual, Args extends unknown[], Result, Given extends unknown[]>
  extends Omit<MatcherDefinition<Actual, Args, Proven, Result, Given>, 'prerequisite'> {
  prerequisite: (AsymmetricMatcher & Proving<Proven>) | ((actual: unknown) => actual is Proven)
}
