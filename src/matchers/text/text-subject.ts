import { only, type Prerequisite } from '../../core/definitions/engine'

/** @judges a string */
export const aText: Prerequisite<string> = only(
  (actual) => typeof actual === 'string',
  'only a string can be compared as text',
)
