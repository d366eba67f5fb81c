// The seam of the CommonJS build. Jest loads its set-up entry for every test file, and most use none of the matchers.
// So the build replaces this file with stubs that set up core.cjs at their first call. Only functions can cross it.
//
// Code that runs while an entry loads takes these functions from here. Importing one from its own file would bundle that
// file, and all that it imports, into the entry. A test holds the size of each entry.

export { guarded } from '../print/print'
export { itBehavesLikeFor, sharedExamplesFor } from '../spec/shared-examples'
export { isDateValue } from '../values/dates'
export { instantInText } from '../values/iso-text'
export { isError } from '../values/kinds'
export { builtInMethod } from './tables/table'
