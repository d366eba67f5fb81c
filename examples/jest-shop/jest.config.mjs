export default {
  setupFiles: ['nimble-matchers/jest/all', 'team-matchers/setup'],
  transform: { '\\.ts$': '@swc/jest' },
}
