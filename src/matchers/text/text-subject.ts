import { only, type Prerequisite } from '../../core/definitions/built-in'

export const aText: Prerequisite<string> = only(
  (actual) => typeof actual === 'string',
  'only a string can be compared as text',
)
