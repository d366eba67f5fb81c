// Prints the record of the installed package, from the build that the argument names.
import { createRequire } from 'node:module'
import { recordOf } from './record.mjs'

const load = process.argv[2] === 'CommonJS' ? createRequire(import.meta.url) : (name) => import(name)
process.stdout.write(await recordOf(await load('nimble-matchers')))
