// The build replaces this module with one that compiles the parts on first use: see scripts/build/deferred.mjs.
import * as parts from './parts'

export const METHOD_NAMES: readonly string[] = Object.keys(parts.allMethods())

export const loadParts = (): typeof parts => parts
