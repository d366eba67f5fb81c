import { only, type Prerequisite } from '../../core/definitions/engine'

/**
 * The prerequisite of matchers that check a string. The compile-time checks of `nimble-matchers/strict` are generated
 * from the tag below.
 *
 * @judges a string
 */
export const aText: Prerequisite<string> = only(
  (actual) => typeof actual === 'string',
  'only a string can be compared as text',
)
