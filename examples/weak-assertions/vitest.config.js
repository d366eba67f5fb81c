export default { test: { globals: true, setupFiles: ['nimble-matchers/vitest'] } }
