import { PASSES } from './passes.mjs'
import config from './test-vitest/vitest.config.mjs'

const include = ['src/{values,core,matchers}/**/*.spec.js']

export default { ...config, test: { ...config.test, include, exclude: PASSES[process.env.MUTATION_PASS].without } }
