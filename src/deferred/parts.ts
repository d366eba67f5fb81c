// What the Jest entry needs only once a test uses the plugin.
export { allMethods } from '../bridge/table'
export { itBehavesLikeFor, sharedExamplesFor } from '../spec/shared-examples'
