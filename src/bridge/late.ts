// Lets the CommonJS build put off loading the matchers. Jest loads its set-up entry for every test file, and most files
// use none of them. So the build replaces this file with stubs that set up core.cjs at their first call. It can
// therefore export only functions.
//
// Code that is part of a set-up entry must import these functions from here. Importing one from its own file would
// bundle that file, and all that it imports, into the entry. A test limits the size of each entry.

export { guarded } from '../print/print'
export { itBehavesLikeFor, sharedExamplesFor } from '../spec/shared-examples'
export { isDateValue } from '../values/dates'
export { instantInText } from '../values/iso-text'
export { isError } from '../values/kinds'
export { builtInMethod } from './tables/table'
