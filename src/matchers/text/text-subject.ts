import { only, type Prerequisite } from '../../core/definitions/engine'

export const aText: Prerequisite<string> = only(
  (actual) => typeof actual === 'string',
  'only a string can be compared as text',
)
