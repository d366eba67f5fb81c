// The order of the two makes no difference.
export default { test: { setupFiles: ['team-matchers/setup', 'nimble-matchers/vitest/all'] } }
