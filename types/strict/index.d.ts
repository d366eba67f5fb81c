// What the generated signatures name.
export * from './custom.js'
export * from './paths.js'
export * from './resolves.js'
export * from './subjects.js'
export * from './switch.js'
export * from './values.js'
