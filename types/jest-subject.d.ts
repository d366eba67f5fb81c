import type { Condition } from './generated/api.js'

/**
 * The subject of an assertion of @types/jest. It is for a method that jest-extended declares too: if that plugin is
 * loaded first, our overload sees only its type parameters, which lack the subject.
 */
export type Received<Assertion> = Assertion extends { toMeet(condition: Condition<infer T>): unknown } ? T : unknown
