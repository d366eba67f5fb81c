// Shapes that may stand in a description, and whose members an editor must not offer there.
//
// In an object literal, an editor offers the members of every type that the literal could have. So where a user types
// `conformTo({ … })`, it would offer a protocol's `adoptedBy` and a schema's `~standard`. It leaves out a class that has a
// private member and no type parameter, and so these are such classes. The private member is optional, so any value of
// the right shape still fits. None of them exists at run time.

import type { proves } from '../matcher-types'
import type { Schema } from './schema'

declare class Unlisted {
  private readonly unlisted?: never
}

export declare class AnySchema extends Unlisted {
  readonly '~standard': Schema['~standard']
}

export declare class AnyProtocol extends Unlisted {
  readonly name: string
  readonly adoptedBy: unknown
}

export declare class AnyClass extends Unlisted {
  readonly prototype: unknown
  readonly apply: unknown
}

/** A matcher that is not ours, and so says nothing about what it proves. */
export declare class ForeignMatcher extends Unlisted {
  readonly [proves]?: never
  asymmetricMatch(other: unknown): boolean
}

declare class Constructible {
  private constructor(...args: never)
}

/**
 * The type of any constructor. An editor does not offer the members of a type that has a construct signature. This
 * signature is private, so that classes with a private constructor fit it too.
 */
export type AnyConstructor = typeof Constructible
