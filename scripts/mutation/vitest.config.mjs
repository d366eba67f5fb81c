import config from './test-vitest/vitest.config.mjs'

export default { ...config, test: { ...config.test, include: ['src/{values,core,matchers}/**/*.spec.js'] } }
