// The files in this folder are written by hand. Those in generated/ follow from src/, by npm run generate.
export * from './generated/exports.js'

/** Add a matcher here by declaration merging, and its method is typed in both runners. */
// biome-ignore lint/suspicious/noEmptyInterface: users fill it
export interface CustomMatchers {}
